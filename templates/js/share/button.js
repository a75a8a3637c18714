/* global Picture */
"use strict";

// The button that shares a timetable as a picture. What draws it is fetched only when it is pressed.
(() => {
  const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const button = /** @type {HTMLElement} */ (document.querySelector("[data-share]"));
  const box = Object.assign(document.createElement("div"), { className: "share" });
  const status = Object.assign(document.createElement("p"), { className: "note" });
  const MODULES = ["clock", "dom", "data", "format", "hijri", "times", "place/timetable"];
  const DRAWING = ["canvas", "layouts", "picture"];
  const ICON =
    "M9 12a3 3 0 1 0-6 0 3 3 0 0 0 6 0M21 5a3 3 0 1 0-6 0 3 3 0 0 0 6 0M21 19a3 3 0 1 0-6 0 3 3 0 0 0 6 0" +
    "M8.6 10.5l6.8-4M8.6 13.5l6.8 4";

  /** Run a script, unless the page has it. @param {URL} url @returns {Promise<unknown>} */
  function need({ href }) {
    if (Array.from(document.scripts).some(({ src }) => src === href)) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: href, async: false });
      script.onload = resolve;
      script.onerror = () => {
        script.remove();
        reject(new Error(href));
      };
      document.head.append(script);
    });
  }

  async function share() {
    if (button.getAttribute("aria-busy") === "true") return;
    button.setAttribute("aria-busy", "true");
    status.textContent = "";
    try {
      const data = new URL(button.dataset.words || "", location.href);
      // One at a time: a script that ran without those before it could not be run again.
      for (const name of ["words", "periods"]) await need(new URL(`${name}.js`, data));
      for (const name of MODULES) await need(new URL(`../${name}.js`, here));
      await Promise.all(DRAWING.map((name) => need(new URL(`${name}.js`, here))));
      const place = button.dataset.place || document.body.dataset.place || "";
      await Picture.share(place, button.dataset.share || "", new URL("picture.js", data).href, status);
    } catch (_unloaded) {
      status.textContent = button.dataset.failed || "";
    }
    button.setAttribute("aria-busy", "false");
  }

  const [icon, path] = ["svg", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag)
  );
  icon.setAttribute("viewBox", "0 0 24 24");
  icon.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICON);
  icon.append(path);
  button.prepend(icon);
  status.setAttribute("role", "status");
  button.before(box);
  box.append(button, status);
  button.addEventListener("click", share);
  addEventListener("hashchange", () => (status.textContent = ""));
  button.hidden = false;
})();
