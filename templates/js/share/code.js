/* global Dom, Format */
"use strict";

// The offer, on a place's front page, of the code that embeds its panel in another site.
(() => {
  const { t } = Format;
  const { make } = Dom;
  const script = /** @type {HTMLElement} */ (document.currentScript);
  const here = new URL(`../../panel.html#${document.body.dataset.place}`, location.href);
  // Without `base_url`, the site is wherever it is being read.
  const source = script.dataset.panel ? script.dataset.panel + here.hash : here.href;
  const today = document.getElementById("today");
  if (!today || !source.startsWith("http")) return;

  /** @param {string} text */
  const escaped = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

  const title = t("share.offer.frame", { place: today.dataset.name || "" });
  const code = /** @type {HTMLTextAreaElement} */ (
    make("textarea", { rows: "5", dir: "ltr", readonly: "readonly", "aria-label": t("share.offer.code") })
  );
  code.value =
    `<iframe src="${escaped(source)}" title="${escaped(title)}" width="360" height="420" ` +
    `style="max-width:100%;border:0" loading="lazy"></iframe>`;
  const button = make("button", { class: "button" }, t("share.offer.copy"));
  const status = make("span", { role: "status" });
  button.addEventListener("click", () => {
    code.select();
    // Unlike `navigator.clipboard`, this works on an http site too.
    if (document.execCommand("copy")) status.textContent = t("share.offer.copied");
  });
  script.before(
    make(
      "details",
      { id: "embed", class: "embed no-print" },
      make("summary", {}, t("share.offer.title")),
      make("p", { class: "note" }, t("share.offer.how")),
      code,
      make("p", {}, button, " ", make("a", { href: here.href }, t("share.offer.see")), " ", status)
    )
  );
})();
