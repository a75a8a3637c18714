/* global Clock, Data, Days, Dom, Panel */
"use strict";

// The panel that other sites embed.
(() => {
  const [REFRESH_SECONDS, RETRY_SECONDS] = [3600, 60];
  const LONG_NAME = 40;
  const root = Dom.byId("panel");
  const folder = `tempat/${document.body.dataset.place}/`;
  let fetched = "";

  /** @param {number} year @param {string} query */
  async function showName(year, query) {
    /** @type {PlaceYear | null} */
    const data = await Data.load(`${folder}${year}/days.js${query}`);
    if (!data) return;
    Dom.fill(root, { name: data.name });
    Dom.slot(root, "name").classList.toggle("long", data.name.length > LONG_NAME);
    Dom.byId("more").setAttribute("href", `${folder}index.html`);
  }

  // A host may let browsers keep a script for weeks. A new address each hour brings an announced date.
  Panel.run(root, 1, (at, day) => {
    const query = `?${Math.floor(at / (day ? REFRESH_SECONDS : RETRY_SECONDS))}`;
    if (query === fetched) return;
    fetched = query;
    const { year } = Clock.civil(Clock.dayAt(Days.zone, at));
    Days.load(year, query).then(() => showName(year, query));
  });
})();
