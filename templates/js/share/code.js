"use strict";

// The code that embeds this place's panel in another site.
(() => {
  const root = /** @type {HTMLElement} */ (document.getElementById("embed"));
  const [[link], [code], [button]] = [
    root.getElementsByTagName("a"),
    root.getElementsByTagName("textarea"),
    root.getElementsByTagName("button"),
  ];
  const { address, title = "" } = root.dataset;
  link.hash = document.body.dataset.place || "";
  const source = address ? address + link.hash : link.href;
  if (!source.startsWith("http")) return;

  /** @param {string} text */
  const escaped = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

  code.value =
    `<iframe src="${escaped(source)}" title="${escaped(title)}" width="360" height="420" ` +
    `style="max-width:100%;border:0" loading="lazy"></iframe>`;
  button.addEventListener("click", () => {
    code.select();
    // Unlike `navigator.clipboard`, this works on an http site too.
    if (!document.execCommand("copy")) return;
    /** @type {HTMLElement} */ (root.querySelector("[role=status]")).textContent =
      button.dataset.copied || "";
  });
  root.hidden = false;
})();
