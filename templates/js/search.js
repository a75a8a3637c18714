/* global Data, Dom, Format, Recent */
"use strict";

// The place search. Its index is fetched only when a reader turns to the box. The reader's position is
// only ever in a variable here: it is neither sent nor stored.
(() => {
  const MOST_SHOWN = 12;
  const [EARTH_KM, RADIANS] = [6371, Math.PI / 180];
  const POOR_FIX_METRES = 500;
  const KINDS = /^(kabupaten|kota|kecamatan|masjid) (administrasi )?/;
  const { t } = Format;
  const { make } = Dom;
  const form = Dom.byId("search");
  const input = /** @type {HTMLInputElement} */ (Dom.byId("search-text"));
  const results = Dom.slot(form, "results");
  // An owner's copy of the form may be older than the button.
  const near = form.querySelector('[data-slot="near"] button');

  /**
   * @typedef {Point & {name: string, slug: string, address: string, region: string, words: string,
   *   joined: string, around: string}} Entry
   */
  /** @type {Point | null} */
  let position = null;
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
    const districts = index.districts.map((district) => ` ${fold(district)}`);
    const nearDistricts = index.districts.map((district) => district && t("front.near", { district }));
    return index.places.map(([name, slug, region, district, latitude, longitude, address = ""]) => {
      const words = fold(name);
      const joined = words.replace(KINDS, "").replace(/ /g, "");
      return {
        name,
        slug,
        address,
        latitude,
        longitude,
        region: [nearDistricts[district], index.regions[region]].filter(Boolean).join(", "),
        words: ` ${words}`,
        joined,
        around: regions[region] + districts[district] + (address && ` ${fold(address)}`),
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

  /** @param {Point} one @param {Point} other */
  function apartKm(one, other) {
    const north = Math.sin(((one.latitude - other.latitude) * RADIANS) / 2);
    const east = Math.sin(((one.longitude - other.longitude) * RADIANS) / 2);
    const shrink = Math.cos(one.latitude * RADIANS) * Math.cos(other.latitude * RADIANS);
    return 2 * EARTH_KM * Math.asin(Math.min(1, Math.sqrt(north ** 2 + shrink * east ** 2)));
  }

  /** @param {number} km */
  const distanceText = (km) =>
    km < 0.995 ? `${10 * Math.round(100 * km)}\xa0m` : `${Format.number(km, km < 100 ? 1 : 0)}\xa0km`;

  /** @param {Entry[]} found @param {Point} from */
  const nearestFirst = (found, from) =>
    found
      .map((entry) => ({ entry, km: apartKm(from, entry) }))
      .sort((one, other) => one.km - other.km)
      .map(({ entry }) => entry);

  /** @param {Entry} entry */
  function result(entry) {
    const anchor = link(entry.name, entry.slug);
    if (position)
      anchor.prepend(make("span", { class: "distance" }, distanceText(apartKm(position, entry))), " ");
    if (entry.address) anchor.append(" ", make("small", {}, make("bdi", {}, entry.address)));
    anchor.append(" ", make("small", {}, entry.region));
    return make("li", {}, anchor);
  }

  /** What the list shows. Drawing the same again would take a link from under a finger. */
  let listed = "";

  async function search() {
    const all = await (entries = entries || loadEntries());
    const query = fold(input.value);
    const state = JSON.stringify([Boolean(all), query, position]);
    if (state === listed) return;
    listed = state;
    const matching = !all ? [] : query ? find(all, query) : position ? all : [];
    const found = position ? nearestFirst(matching, position) : matching;
    Dom.replace(results, found.slice(0, MOST_SHOWN).map(result));
    const many = position ? "brief.near.nearest" : "browser.search.many";
    const outcome = !all ? "unloaded" : found.length ? "found" : "none";
    const counts = { count: Format.number(found.length), shown: MOST_SHOWN };
    const status = t(found.length > MOST_SHOWN ? many : `browser.search.${outcome}`, counts);
    Dom.slot(form, "status").textContent = query || position ? status : "";
    Dom.slot(form, "elsewhere").hidden = !query || found.length > 0;
    results.hidden = !found.length;
  }

  /** @param {Element} button */
  function offerNearest(button) {
    /** @param {Point | null} point @param {string} note @param {Record<string, string>} values */
    function sortFrom(point, note, values = {}) {
      position = point;
      button.setAttribute("aria-pressed", String(Boolean(point)));
      Dom.fill(form, { fix: t(`brief.near.${note}`, values) });
      search();
    }

    button.addEventListener("click", () => {
      if (position) return sortFrom(null, "private");
      sortFrom(null, "locating");
      navigator.geolocation.getCurrentPosition(
        ({ coords: { latitude, longitude, accuracy } }) =>
          sortFrom({ latitude, longitude }, accuracy > POOR_FIX_METRES ? "poor" : "private", {
            accuracy: distanceText(accuracy / 1000),
          }),
        (error) => sortFrom(null, error.code === error.PERMISSION_DENIED ? "refused" : "unknown"),
        { enableHighAccuracy: true, timeout: 20000, maximumAge: 60000 }
      );
    });
    Dom.slot(form, "near").hidden = false;
  }

  // A browser gives no position to a page that came over plain HTTP.
  if (near && navigator.geolocation && window.isSecureContext) offerNearest(near);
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
