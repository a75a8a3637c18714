/* global Clock, Coordinates, Data, Dom, FIELD, Format, Qibla, Zones */
/* exported Form */
"use strict";

/** The form that the calculator and the compass share. Its state is in the URL's fragment, which no server sees. */
const Form = (() => {
  const { t } = Format;
  const POOR_FIX_METRES = 1000;
  const form = /** @type {HTMLFormElement} */ (Dom.byId("position"));
  /** @type {Map<number, Promise<SunYear | null>>} */
  const tables = new Map();
  /** @type {{text: string, accuracy: number} | null} */
  let fix = null;
  let guessed = "";

  /** A mistake in the form, which the reader is told of. */
  class Mistake extends Error {
    /** @param {string} message @param {string} name The field's. */
    constructor(message, name = "") {
      super(message);
      this.field = name;
    }
  }

  /** @param {string} name */
  const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
  const fields = () => /** @type {HTMLInputElement[]} */ (Array.from(form.querySelectorAll("[name]")));

  /** @param {string} name @param {string[][]} choices Values and labels. */
  const offer = (name, choices) =>
    field(name).append(...choices.map(([value, label]) => new Option(label, value)));

  /** @param {string} name @param {"latitude" | "longitude"} axis */
  function angle(name, axis) {
    const text = field(name).value;
    const read = Coordinates.parse(text, axis);
    if (typeof read === "number") return read;
    const values = {
      axis: t(`common.${axis}`),
      text: text.slice(0, 60),
      example: t(`browser.position.${axis}_example`),
    };
    throw new Mistake(t(`browser.position.errors.${read}`, values), name);
  }

  function splitPair() {
    const text = field("lat").value;
    const halves = typeof Coordinates.parse(text, "latitude") === "string" && Coordinates.split(text);
    if (halves && (!field("lon").value || typeof Coordinates.parse(halves[1], "longitude") === "number")) {
      [field("lat").value, field("lon").value] = halves;
    }
  }

  /** @param {Point} point @param {number} metres */
  function describeFix(point, metres) {
    const accuracy =
      metres < 1000 ? `${Format.number(metres)}\xa0m` : `${Format.number(metres / 1000, 1)}\xa0km`;
    const turn = Qibla.doubt(point, metres);
    const poor = metres >= POOR_FIX_METRES || turn > FIELD.rashd.tolerance;
    return t(`browser.position.${poor ? "poor" : "fixed"}`, { accuracy, angle: Format.dms(turn) });
  }

  /** The position and zone, with what the reader should know about them. */
  function read() {
    splitPair();
    const point = { latitude: angle("lat", "latitude"), longitude: angle("lon", "longitude") };
    const here = fix && fix.text === field("lat").value + field("lon").value ? fix : null;
    const zoneName = field("tz").value || Zones.guess(point, Boolean(here));
    const zone = Zones.open(zoneName);
    if (!zone) throw new Mistake(t("browser.position.zone_unknown", { zone: zoneName }), "tz");
    /** @type {(string | Node)[]} */
    const remarks = here ? [describeFix(point, here.accuracy)] : [];
    const named = {
      zone: FIELD.prayer.indonesianZones.includes(zoneName) ? zone.label(Clock.now()) : zoneName,
    };
    if (!field("tz").value) remarks.push(t("browser.position.zone_guessed", named));
    else if (!Zones.fits(zone, point)) remarks.push(t("browser.position.zone_unfit", named));
    const mirrored = { latitude: -point.latitude, longitude: point.longitude };
    if (
      !here &&
      Coordinates.isBare(field("lat").value) &&
      !Zones.indonesian(point) &&
      Zones.indonesian(mirrored)
    ) {
      remarks.push(t("browser.position.lost_minus"));
    }
    guessed = zoneName;
    return { station: Object.assign({ zone }, point), zoneName, remarks };
  }

  /** @param {number} year */
  async function sunTable(year) {
    const values = { year, years: FIELD.years.join(", ") };
    if (!FIELD.years.includes(year)) throw new Mistake(t("browser.position.uncovered", values));
    if (!tables.has(year)) tables.set(year, Data.load(`assets/data/sun-${year}.js`));
    const table = await tables.get(year);
    if (table) return table;
    tables.delete(year);
    throw new Mistake(t("browser.position.unloaded", values));
  }

  /** A guessed zone is spelt out, so that the address means the same on every phone. */
  function writeAddress() {
    const pairs = fields()
      .map(({ name, value }) => [name, name === "tz" ? guessed : value])
      .filter(([, value]) => value);
    history.replaceState(
      null,
      "",
      `#${pairs.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&")}`
    );
    for (const link of document.querySelectorAll("a[data-with-position], .languages a")) {
      /** @type {HTMLAnchorElement} */ (link).hash = location.hash;
    }
  }

  function readAddress() {
    const given = new URLSearchParams(location.hash.slice(1));
    form.reset();
    for (const each of fields()) {
      const value = given.get(each.name);
      if (value === null) continue;
      each.value = value;
      if (each.value !== value && each.name === "tz") offer("tz", [[value, value]]);
      each.value = value;
      if (each.value !== value)
        throw new Mistake(t("browser.position.bad_link", { text: value.slice(0, 60) }), each.name);
    }
  }

  /** @param {() => void} then */
  function locate(then) {
    /** @param {string} key */
    const refuse = (key) => Dom.fill(form, { progress: "", mistake: t(`browser.position.${key}`) });
    if (!navigator.geolocation || !isSecureContext)
      return refuse(isSecureContext ? "unavailable" : "insecure");
    Dom.fill(form, { progress: t("browser.position.locating"), mistake: "" });
    return navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        [field("lat").value, field("lon").value] = [coords.latitude.toFixed(6), coords.longitude.toFixed(6)];
        field("tz").value = "";
        fix = { text: field("lat").value + field("lon").value, accuracy: coords.accuracy };
        then();
      },
      (error) => refuse(error.code === error.PERMISSION_DENIED ? "refused" : "unavailable"),
      // A cold GPS with no network needs a minute.
      { enableHighAccuracy: true, timeout: 90000 }
    );
  }

  /**
   * Call `show` whenever there is a position to show. It may throw a `Mistake`.
   * @param {(position: ReturnType<typeof read>) => Promise<void>} show
   */
  function start(show) {
    const result = Dom.byId("result");

    /** @param {{fromAddress?: boolean, scroll?: boolean}} how */
    async function update({ fromAddress, scroll } = {}) {
      fields().forEach((each) => each.removeAttribute("aria-invalid"));
      try {
        if (fromAddress) readAddress();
        const position = read();
        await show(position);
        writeAddress();
        Dom.replace(
          Dom.slot(result, "remarks"),
          position.remarks.map((remark) => Dom.make("p", {}, remark))
        );
        Dom.slot(result, "remarks").hidden = !position.remarks.length;
        Dom.fill(form, { progress: "", mistake: "" });
        result.hidden = false;
        if (scroll) result.focus({ preventScroll: true });
        if (scroll) result.scrollIntoView();
      } catch (error) {
        result.hidden = true;
        if (!(error instanceof Mistake)) throw error;
        Dom.fill(form, { progress: "", mistake: error.message });
        if (error.field) field(error.field).setAttribute("aria-invalid", "true");
      }
    }

    function followAddress() {
      if (/[#&]lat=/.test(location.hash)) update({ fromAddress: true, scroll: true });
    }

    offer("tz", Zones.choices());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      update({ scroll: true });
    });
    // A result is never left standing under settings that no longer give it.
    form.addEventListener("change", ({ target }) => {
      if (!result.hidden && target !== field("lat") && target !== field("lon")) update();
    });
    Dom.byId("locate").addEventListener("click", () => locate(() => update({ scroll: true })));
    addEventListener("hashchange", followAddress);
    Dom.byId("unscripted").hidden = true;
    form.hidden = false;
    followAddress();
    return update;
  }

  return { Mistake, field, offer, sunTable, start };
})();
