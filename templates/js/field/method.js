/* global Dom, FIELD, Form, Format, Prayer, Qibla */
/* exported Method */
"use strict";

/** The calculator's choice of prayer method, with the highland regency or elevation that it may need. */
const Method = (() => {
  const { t } = Format;
  const { field } = Form;
  const NEAR_HIGHLAND_METRES = 45e3;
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

  /** @param {{code: string, name: string}} regency */
  function regencyButton({ code, name }) {
    const button = Dom.make(
      "button",
      { type: "button", class: "button no-print" },
      t("browser.calculator.in_highland", { name })
    );
    button.addEventListener("click", () => {
      field("regency").value = code;
      field("regency").dispatchEvent(new Event("change", { bubbles: true }));
    });
    return button;
  }

  /**
   * The rules for a position, and their description. A doubt is added to the position's remarks.
   * @param {{station: Station, zoneName: string, remarks: (string | Node)[]}} position
   */
  function read({ station, zoneName, remarks }) {
    showFields();
    const [method, metres] = [chosen(), elevation()];
    const regency = FIELD.highlands.find(({ code }) => code === field("regency").value);
    const rules = Prayer.rulesFor(method, station.latitude, zoneName, regency ? regency.kind : 0, metres);
    const away = (/** @type {Point} */ seat) => Qibla.apart(station, seat);
    const nearest = FIELD.highlands.reduce((best, each) => (away(each) < away(best) ? each : best));
    if (method.rules.length > 1 && !regency && away(nearest) < NEAR_HIGHLAND_METRES) {
      remarks.push(t("browser.calculator.near_highland", { name: nearest.name }), regencyButton(nearest));
    }
    if (method.rules.length > 1 && regency && away(regency) > 3 * NEAR_HIGHLAND_METRES) {
      remarks.push(t("browser.calculator.far_highland", { name: regency.name }));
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
  Form.offer(
    "regency",
    FIELD.highlands.map(({ code, name }) => [code, name])
  );
  field("method").addEventListener("change", showFields);
  showFields();

  return { read };
})();
