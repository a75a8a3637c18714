"use strict";

// Starts the service worker once the page has loaded, and asks it to keep the place being read.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const workers = navigator.serviceWorker;
  if (!workers || !location.protocol.startsWith("http")) return;

  const front = /** @type {HTMLAnchorElement | null} */ (document.querySelector('a[data-tab="today"]'));

  /** @param {ServiceWorker | null} worker */
  function ask(worker) {
    if (worker) worker.postMessage({ place: front && front.href, year: new Date().getFullYear() });
  }

  workers.onmessage = () => {
    document.querySelectorAll("[data-kept]").forEach((note) => note.removeAttribute("hidden"));
  };
  workers.addEventListener("controllerchange", () => ask(workers.controller));
  addEventListener("load", async () => {
    try {
      const registration = await workers.register(new URL("../../sw.js", script.src).href);
      ask(workers.controller || registration.active);
      await registration.update();
    } catch (_refused) {
      // With no network or no storage, the page works as it is.
    }
  });
})();
