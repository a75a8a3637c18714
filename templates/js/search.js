/* global Data, Dom, Format, Recent */
"use strict";

// The place search. Its index is fetched only when a reader turns to the box.
(() => {
  const MOST_SHOWN = 12;
  const KINDS = /^(kabupaten|kota|kecamatan|masjid) (administrasi )?/;
  const { t } = Format;
  const { make } = Dom;
  const form = Dom.byId("search");
  const input = /** @type {HTMLInputElement} */ (Dom.byId("search-text"));
  const results = Dom.slot(form, "results");

  /** @typedef {{name: string, slug: string, region: string, words: string, joined: string, around: string}} Entry */
  /** @type {Promise<Entry[] | null> | null} */
  let entries = null;

  /**
   * In lower case, without accents or apostrophes, with single spaces for punctuation.
   * @param {string} text
   */
  const fold = (text) =>
    text
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[\u0300-\u036f\u064b-\u065f'`‘’ʼʻʾʿ]/g, "")
      .replace(/[\s!-/:-@[-_{-~\u2010-\u2027]+/g, " ")
      .trim();

  async function loadEntries() {
    /** @type {PlaceIndex | null} */
    const index = await Data.load("assets/data/places.js");
    if (!index) return (entries = null);
    const regions = index.regions.map((region) => ` ${fold(region)}`);
    return index.places.map(([name, slug, region]) => {
      const words = fold(name);
      const joined = words.replace(KINDS, "").replace(/ /g, "");
      return {
        name,
        slug,
        region: index.regions[region],
        words: ` ${words}`,
        joined,
        around: regions[region],
      };
    });
  }

  /**
   * The likeliest first. Spaces hardly count, since the official list has both Gunungkidul and Gunung Mas.
   * @param {Entry[]} all
   * @param {string} query
   */
  function find(all, query) {
    const starts = query.split(" ").map((word) => ` ${word}`);
    const joined = query.replace(/ /g, "");
    /** @type {Entry[][]} */
    const ranks = [[], [], [], [], []];
    for (const entry of all) {
      const position = entry.joined.indexOf(joined);
      if (position === 0) ranks[entry.joined === joined ? 0 : 1].push(entry);
      else if (starts.every((start) => entry.words.includes(start))) ranks[2].push(entry);
      else if (position > 0 && joined.length > 2) ranks[3].push(entry);
      else if (
        starts.every(
          (start) =>
            entry.words.includes(start) ||
            entry.around.includes(start) ||
            entry.joined.startsWith(start.slice(1))
        )
      ) {
        ranks[4].push(entry);
      }
    }
    return ranks.reduce((found, rank) => found.concat(rank));
  }

  /** @param {string} name @param {string} slug */
  const link = (name, slug) =>
    make("a", { href: `tempat/${encodeURIComponent(slug)}/index.html` }, make("bdi", {}, name));

  async function search() {
    const all = await (entries = entries || loadEntries());
    const query = fold(input.value);
    const found = all && query ? find(all, query) : [];
    Dom.replace(
      results,
      found.slice(0, MOST_SHOWN).map(({ name, slug, region }) => {
        const anchor = link(name, slug);
        anchor.append(" ", make("small", {}, region));
        return make("li", {}, anchor);
      })
    );
    const outcome = !all ? "unloaded" : !found.length ? "none" : found.length > MOST_SHOWN ? "many" : "found";
    const counts = { count: Format.number(found.length), shown: MOST_SHOWN };
    Dom.slot(form, "status").textContent = query ? t(`browser.search.${outcome}`, counts) : "";
    Dom.slot(form, "elsewhere").hidden = !query || found.length > 0;
    results.hidden = !found.length;
  }

  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    const first = results.querySelector("a");
    if (first) first.click();
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [input, ...Array.from(results.querySelectorAll("a"))];
    const target = step && stops[stops.findIndex((stop) => stop === document.activeElement) + step];
    if (!target) return;
    event.preventDefault();
    target.focus();
  });

  const recent = Recent.list().map(([name, slug]) => link(name, slug));
  Dom.slot(form, "recent").append(...recent);
  Dom.slot(form, "recent").hidden = !recent.length;
  form.hidden = false;
})();
