/* global Angles, Clock, Dial, DirectionCard, Dom, FIELD, Form, Format, Qibla, Sun, WORDS */
"use strict";

// The Sun compass: for this second, where a stick's shadow falls and the angle from it to the qibla.
(() => {
  const { t, dms } = Format;
  const { wrap180, wrap360 } = Angles;
  const { lowest, highest } = FIELD.rashd;
  const result = Dom.byId("result");
  /** @type {{station: Station, qibla: number, year: number, sun: SunAt} | null} */
  let shown = null;

  /** @param {number} at */
  const yearAt = (at) => new Date(at * 1000).getUTCFullYear();

  /** To the second of arc, with 360° as 0°. @param {number} angle */
  const turn = (angle) => dms(wrap360(Math.round(angle * 3600) / 3600));

  /** @param {number} altitude */
  function warning(altitude) {
    if (altitude <= 0) return t("browser.compass.down");
    if (altitude < lowest) return t("browser.compass.low", { limit: `${lowest}°` });
    return altitude > highest ? t("browser.compass.high", { limit: `${highest}°` }) : "";
  }

  /** @param {number} angle Clockwise from the shadow. */
  function drawSweep(angle) {
    const [x, y] = [48 * Angles.sin(angle), -48 * Angles.cos(angle)].map((each) => each.toFixed(1));
    Dom.slot(result, "sweep").setAttribute("d", `M0 0V-48A48 48 0 0 ${angle > 0 ? 1 : 0} ${x} ${y}Z`);
  }

  /** Say how to lay a right triangle on the shadow. @param {number} angle Clockwise from the shadow. */
  function triangle(angle) {
    const fromStick = Math.abs(angle) <= 90;
    const corner = fromStick ? angle : wrap180(angle + 180);
    const { base, steepest } = FIELD.triangle;
    if (Math.abs(corner) > steepest) return t("survey.shadow.steep");
    const lay = t("survey.shadow.lay", {
      offset: Format.number(base * Math.abs(Angles.tan(corner)), 1),
      side: t(corner < 0 ? "rashd.left" : "rashd.right"),
      hypotenuse: Format.number(base / Angles.cos(corner), 1),
    });
    return `${t(fromStick ? "rashd.stand.stick" : "rashd.stand.tip")} ${lay}`;
  }

  /** @param {number} at */
  function tick(at) {
    if (!shown) return;
    const { station, qibla, sun } = shown;
    const { altitude, azimuth } = Sun.seen(sun, station, at);
    const up = altitude > 0;
    const angle = wrap180(qibla - azimuth - 180);
    const drift = wrap180(Sun.seen(sun, station, at + 30).azimuth - Sun.seen(sun, station, at - 30).azimuth);
    /** @param {string} text */
    const byDay = (text) => (up ? text : WORDS.signs.missing);
    Dom.fill(result, {
      warning: warning(altitude),
      angle: byDay(
        t(`browser.compass.${angle < 0 ? "left" : "right"}`, {
          angle: `${Format.number(Math.abs(angle), 1)}°`,
        })
      ),
      clock: `${Format.hms(Clock.wall(station.zone, at))} ${station.zone.label(at)}`,
      sunAzimuth: turn(azimuth),
      sunAltitude: dms(altitude),
      shadowAzimuth: byDay(turn(azimuth + 180)),
      shadowLength: byDay(`${Format.number(1 / Angles.tan(altitude), 2)}\xa0m`),
      toNorth: byDay(turn(-azimuth)),
      toQibla: byDay(turn(qibla - azimuth)),
      drift: up ? t("browser.compass.drift", { angle: dms(Math.abs(drift)) }) : "",
    });
    // An owner's copy of the page may be older than this slot.
    if (Dom.slot(result, "triangle")) Dom.fill(result, { triangle: byDay(triangle(angle)) });
    result.dataset.sun = !up ? "down" : warning(altitude) ? "poor" : "good";
    Dial.turn(result, up ? azimuth + 180 : 0, qibla);
    drawSweep(angle);
  }

  const update = Form.start(async ({ station, remarks }) => {
    shown = null;
    const direction = Qibla.direction(station);
    if (isNaN(direction.azimuth)) throw new Form.Mistake(DirectionCard.caution(direction));
    if (direction.near) remarks.push(DirectionCard.caution(direction));
    const at = Math.floor(Clock.now());
    const year = yearAt(Clock.wall(station.zone, at));
    shown = { station, qibla: direction.azimuth, year, sun: Sun.from(await Form.sunTable(year)) };
    Dom.fill(result, { point: Format.point(station, 2), qibla: turn(direction.azimuth) });
    tick(at);
  });

  Clock.everySecond((at) =>
    shown && yearAt(Clock.wall(shown.station.zone, at)) !== shown.year ? update() : tick(at)
  );
})();
