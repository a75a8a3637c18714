/* global Clock, Days, Dom, Panel */
"use strict";

// The mosque screen, which runs for months with nobody at hand.
(() => {
  const DAYS_AHEAD = 300;
  const [REFRESH_SECONDS, RETRY_SECONDS, RESTING_SECONDS] = [3600, 60, 5];
  const root = Dom.byId("screen");
  let [refreshed, touched] = [Clock.now(), Clock.now()];

  /**
   * Fetch the figures again, so that an announced date or a newly published year arrives with no reload.
   * @param {number} at
   */
  function refresh(at) {
    refreshed = at;
    const { year, month } = Clock.civil(Clock.dayAt(Days.zone, at));
    Days.load(year, `?${at}`);
    if (month === 12) Days.load(year + 1, `?${at}`);
  }

  function stayAwake() {
    if (navigator.wakeLock && !document.hidden) navigator.wakeLock.request("screen").catch(() => {});
  }

  const button = Dom.byId("full-screen");
  button.hidden = !document.fullscreenEnabled;
  button.addEventListener("click", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen();
  });
  for (const kind of ["mousemove", "touchstart", "keydown"]) {
    addEventListener(kind, () => {
      touched = Clock.now();
      document.body.classList.remove("resting");
    });
  }
  document.addEventListener("visibilitychange", stayAwake);
  stayAwake();

  Panel.run(root, DAYS_AHEAD, (at, day) => {
    // A television's clock may be set back once it finds the network.
    if (Math.abs(at - refreshed) >= (day ? REFRESH_SECONDS : RETRY_SECONDS)) refresh(at);
    document.body.classList.toggle("resting", Math.abs(at - touched) > RESTING_SECONDS);
  });
})();
