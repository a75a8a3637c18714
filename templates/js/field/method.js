/* global Dom, FIELD, Form, Format, Prayer, Qibla */
/* exported Method */
"use strict";

/** The calculator's choice of prayer method, with the highland regency or elevation that it may need. */
const Method = (() => {
  const { t } = Format;
  const { field } = Form;
  const NEAR_HIGHLAND_METRES = 45e3;
  const LOWLAND = "none";
  const { methods, elevationRange } = FIELD.prayer;

  const chosen = () => methods.find(({ key }) => key === field("method").value) || methods[0];

  function showFields() {
    const { rules } = chosen();
    Dom.byId("regency-field").hidden = rules.length === 1;
    Dom.byId("elevation-field").hidden = rules[0].dip === "none";
  }

  /** NaN where none is given. `1.200` is refused, since it may mean 1200. */
  function elevation() {
    const text = field("elevation")
      .value.trim()
      .replace(/ ?m(dpl)?$/i, "")
      .replace("−", "-")
      .replace(",", ".");
    if (!text || chosen().rules[0].dip === "none") return NaN;
    const [lowest, highest] = elevationRange;
    const plain = /^[+-]?\d+(\.\d+)?$/.test(text) && !/^[1-9]\.\d{3}$/.test(text);
    if (plain && Number(text) >= lowest && Number(text) <= highest) return Number(text);
    throw new Form.Mistake(t("browser.calculator.bad_elevation", { lowest, highest }), "elevation");
  }

  /** @param {string} code */
  const highland = (code) => FIELD.highlands.find((each) => each.code === code);
  /** @param {string} code */
  const kindOf = (code) => (highland(code) || { kind: 0 }).kind;
  /** @param {NearDistrict} district */
  const regencyName = ({ regency }) => regency.split(",")[0];

  /** A button that states the point's regency. @param {string} code @param {string} name */
  function regencyButton(code, name) {
    const button = Dom.make(
      "button",
      { type: "button", class: "button no-print" },
      t("browser.calculator.in_highland", { name })
    );
    button.addEventListener("click", () => {
      field("regency").value = highland(code) ? code : LOWLAND;
      field("regency").dispatchEvent(new Event("change", { bubbles: true }));
    });
    return button;
  }

  /** What the seats alone can say, when the villages are not at hand. @param {Point} point @param {string} stated */
  function doubtsBySeat(point, stated) {
    const away = (/** @type {Point} */ seat) => Qibla.apart(point, seat);
    const nearest = FIELD.highlands.reduce((best, each) => (away(each) < away(best) ? each : best));
    const own = highland(stated);
    if (!stated && away(nearest) < NEAR_HIGHLAND_METRES) {
      const { code, name } = nearest;
      return [t("browser.calculator.near_highland", { name }), regencyButton(code, name)];
    }
    return own && away(own) > 3 * NEAR_HIGHLAND_METRES
      ? [t("browser.calculator.far_highland", { name: own.name })]
      : [];
  }

  /** @param {NearDistrict[]} near @param {string} stated */
  function doubtsByVillage(near, stated) {
    const name = regencyName(near[0]);
    if (stated) {
      const fits = near.some(({ code }) => kindOf(code) === kindOf(stated));
      return fits ? [] : [t("browser.calculator.other_regency", { name })];
    }
    const rival = near.find(({ code }) => kindOf(code) !== kindOf(near[0].code));
    if (!rival) return [];
    const other = regencyName(rival);
    return [t("browser.calculator.near_border", { name, other }), regencyButton(rival.code, other)];
  }

  /**
   * The rules for a position, and their description. Its address and any doubt are added to its remarks.
   * @param {{station: Station, zoneName: string, remarks: (string | Node)[]}} position
   * @param {NearDistrict[] | null} near The districts that it may lie in; null if they are not known.
   */
  function read({ station, zoneName, remarks }, near = null) {
    showFields();
    const [method, metres, stated] = [chosen(), elevation(), field("regency").value];
    const [found] = near || [];
    const kind = kindOf(stated || (found ? found.code : ""));
    const rules = Prayer.rulesFor(method, station.latitude, zoneName, kind, metres);
    if (found && kindOf(found.code) === kind) {
      remarks.unshift(`${t("front.near", { district: found.district })}, ${found.regency}.`);
    }
    const heightDecides = method.dipReplacesHighlands && !isNaN(metres);
    if (method.rules.length > 1 && !heightDecides) {
      if (near && found) remarks.push(...doubtsByVillage(near, stated));
      else if (!near || stated) remarks.push(...doubtsBySeat(station, stated));
      if (!near && !stated) remarks.push(t("browser.calculator.no_villages"));
    }
    const dip = isNaN(metres)
      ? t("prayer.method.no_elevation")
      : t("prayer.method.dip", { metres: Format.number(metres), dip: Format.dms(rules.lowered) });
    return { rules, summary: rules.dip === "none" ? rules.summary : `${rules.summary} ${dip}` };
  }

  Form.offer(
    "method",
    methods.map(({ key, name }) => [key, name])
  );
  // In an owner's older copy of the page, the empty choice is still called the lowland.
  field("regency").children[0].textContent = t("browser.position.automatic");
  Form.offer("regency", [
    [LOWLAND, t("browser.calculator.lowland")],
    ...FIELD.highlands.map(({ code, name }) => [code, name]),
  ]);
  field("method").addEventListener("change", showFields);
  showFields();

  return { read };
})();
