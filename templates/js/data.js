/* exported Data */
"use strict";

/** The build's data files. They are scripts that call `Data.give`, because `fetch` fails under file://. */
const Data = (() => {
  const root = new URL("../..", /** @type {HTMLScriptElement} */ (document.currentScript).src).href;
  /** @type {Map<unknown, unknown>} */
  const given = new Map();

  /** @param {unknown} value */
  const give = (value) => given.set(document.currentScript, value);

  /**
   * @param {string} path Under the site's root.
   * @returns {Promise<any>} Null if it cannot be had.
   */
  function load(path) {
    return new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = root + path;
      script.onload = script.onerror = () => {
        resolve(given.get(script) || null);
        given.delete(script);
        script.remove();
      };
      document.head.append(script);
    });
  }

  return { root, give, load };
})();
