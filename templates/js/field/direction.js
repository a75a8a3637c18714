/* global Angles, Dial, Dom, FIELD, Format, Qibla, WORDS */
/* exported DirectionCard */
"use strict";

/** The calculator's qibla: the three notations, and the three models side by side. */
const DirectionCard = (() => {
  const { t, dms } = Format;
  const { make } = Dom;

  /** @param {number} exact */
  const rounded = (exact) => (Math.round(exact * 360000) / 360000) % 360;

  /** @param {string} start @param {string} toward @param {number} angle */
  function bearing(start, toward, angle) {
    const meaning = t("qibla.bearing", {
      start: t(`qibla.point.${start}`),
      toward: t(`qibla.point.${toward}`),
    });
    const short = `${t(`qibla.letter.${start}`)}-${t(`qibla.letter.${toward}`)}`;
    return [make("dt", {}, `${meaning} (${short})`), make("dd", {}, dms(angle, 2))];
  }

  /** @param {number} azimuth */
  function bearings(azimuth) {
    const meridian = azimuth > 90 && azimuth < 270 ? "south" : "north";
    const side = azimuth > 180 ? "west" : "east";
    const fromSide = Math.abs((azimuth % 180) - 90);
    return [...bearing(meridian, side, 90 - fromSide), ...bearing(side, meridian, fromSide)];
  }

  /** @param {Point} point @param {string} model @param {number} chosen The site's azimuth. */
  function modelRow(point, model, chosen) {
    const { azimuth, distance } = Qibla.direction(point, model);
    const own = model === FIELD.qibla.model;
    const difference = Angles.wrap180(azimuth - chosen);
    const cells = [
      dms(rounded(azimuth), 2),
      own ? WORDS.signs.missing : (difference * 3600 >= 0.5 ? "+" : "") + dms(difference),
      Format.number(distance / 1000, 1),
    ];
    return make(
      "tr",
      { class: own ? "marked" : "" },
      make("th", {}, t(`qibla.model.${model}`)),
      ...cells.map((cell) => make("td", {}, cell))
    );
  }

  /** @param {Direction} direction */
  const caution = ({ azimuth, near }) => (near ? t(`qibla.${isNaN(azimuth) ? "at" : "near"}.${near}`) : "");

  /** @param {HTMLElement} root @param {Point} point @param {Direction} direction */
  function show(root, point, direction) {
    const { azimuth } = direction;
    Dom.fill(root, { caution: caution(direction) });
    Dom.slot(root, "qibla").hidden = isNaN(azimuth);
    if (isNaN(azimuth)) return;
    Dom.fill(root, { azimuth: dms(rounded(azimuth), 2) });
    Dom.replace(Dom.slot(root, "bearings"), bearings(rounded(azimuth)));
    Dom.replace(
      Dom.slot(root, "models"),
      FIELD.qibla.models.map((model) => modelRow(point, model, azimuth))
    );
    Dial.turn(root, 0, azimuth);
  }

  return { caution, show };
})();
