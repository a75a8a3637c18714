/* global SITE */
"use strict";

// The service worker. The network answers first, and the cache when it cannot. A new edition is fetched
// whole, with the places that the old one kept, before it replaces the old one.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
// Several almanacs may share a host.
const FAMILY = `almanak ${ROOT} `;
const CACHE = FAMILY + SITE.edition;
const MOST_PLACES = 8;
const PATIENCE_MS = 4000;
const KEPT_KINDS = /\.(html|js|css|svg|png|jpg|woff2|webmanifest)$/;
/** With a year after it, this follows a place's folder in the entry that says the place is whole. */
const WHOLE = "?whole=";

/** One key for a page, however its host spells the address. @param {string} url */
function keyOf(url) {
  const plain = url.replace(/[?#].*/, "");
  return plain.endsWith("/") ? `${plain}index.html` : /\.\w+$/.test(plain) ? plain : `${plain}.html`;
}

/** A place's figures lie in the first language's folder, whichever language reads them. @param {string} folder */
const figuresOf = (folder) => ROOT + folder.split("/").slice(-3).join("/");

/**
 * A browser refuses a redirected response as a page, so only its content is kept.
 * @param {Cache} cache @param {string} key @param {Response} response
 */
const store = async (cache, key, response) =>
  cache.put(
    key,
    new Response(await response.blob(), {
      headers: { "Content-Type": response.headers.get("Content-Type") || "" },
    })
  );

/**
 * Fetch and keep a file, past the browser's own cache. One that the site lacks is passed over.
 * @param {Cache} cache @param {string} url
 * @returns {Promise<string>} Its text, if it is a page.
 */
async function keep(cache, url) {
  const response = await fetch(url, { cache: "no-cache", credentials: "same-origin" });
  if (response.status === 404) return "";
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  await store(cache, url, response.clone());
  return url.endsWith(".html") ? response.text() : "";
}

/**
 * Keep the pages under a place's folder and their pictures, by following their links.
 * @param {Cache} cache @param {string} folder @param {number} thisYear
 */
async function keepPlace(cache, folder, thisYear) {
  const coming = SITE.years.filter((year) => year >= thisYear).slice(0, 2);
  const years = coming.length ? coming : SITE.years.slice(-1);
  let fresh = [`${folder}index.html`, ...years.map((year) => `${figuresOf(folder)}${year}/days.js`)];
  const seen = new Set([...fresh, ...SITE.core.map((path) => ROOT + path)]);

  /** @param {string} url @param {boolean} embedded */
  function wanted(url, embedded) {
    const year = url.startsWith(folder) && /^(\d{4})\//.exec(url.slice(folder.length));
    if (seen.has(url) || !KEPT_KINDS.test(url) || (year && !years.includes(Number(year[1])))) return false;
    return url.startsWith(embedded ? ROOT : folder);
  }

  while (fresh.length) {
    // A few at a time, to leave a slow line free for the reader.
    const batch = fresh.slice(0, 4);
    fresh = fresh.slice(4);
    for (const [index, html] of (await Promise.all(batch.map((url) => keep(cache, url)))).entries()) {
      for (const link of html.match(/ (href|src)="[^"#:]+/g) || []) {
        const url = new URL(link.slice(link.indexOf('"') + 1), batch[index]).href;
        if (!wanted(url, link.startsWith(" src"))) continue;
        seen.add(url);
        fresh.push(url);
      }
    }
  }
}

/** The folders of the places that are whole, the longest unread first. @param {Cache} cache */
async function wholePlaces(cache) {
  const marks = (await cache.keys()).map(({ url }) => url.split(WHOLE)).filter((parts) => parts.length === 2);
  return marks.map(([folder, year]) => ({ folder, year: Number(year) }));
}

/** @param {string} folder @param {number} year */
async function visit(folder, year) {
  const cache = await caches.open(CACHE);
  const mark = folder + WHOLE + year;
  if (!(await cache.match(mark))) await keepPlace(cache, folder, year);
  await cache.delete(folder, { ignoreSearch: true });
  await cache.put(mark, new Response());
  const places = await wholePlaces(cache);
  const [dropped, staying] = [places.slice(0, -MOST_PLACES), places.slice(-MOST_PLACES)];
  /** @param {string} url @param {{folder: string}[]} owners */
  const belongs = (url, owners) =>
    owners.some((each) => url.startsWith(url.endsWith(".js") ? figuresOf(each.folder) : each.folder));
  const files = dropped.length ? await cache.keys() : [];
  await Promise.all(
    files
      .filter(({ url }) => belongs(url, dropped) && !belongs(url, staying))
      .map((file) => cache.delete(file))
  );
}

const olderCaches = async () =>
  (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);

async function install() {
  const cache = await caches.open(CACHE);
  await Promise.all(SITE.core.map((path) => keep(cache, ROOT + path)));
  for (const name of await olderCaches()) {
    for (const { folder, year } of await wholePlaces(await caches.open(name))) await visit(folder, year);
  }
  // Here and not on activation, which Chromium may put off for five minutes while the old worker runs.
  await Promise.all((await olderCaches()).map((name) => caches.delete(name)));
  await worker.skipWaiting();
}

/** Whether the last page came from the cache. Its scripts and styles then do too, without waiting in turn. */
let stalled = false;

/** @param {boolean} page @returns {Promise<null>} */
const patience = (page) =>
  new Promise((resolve) => setTimeout(resolve, stalled && !page ? 0 : PATIENCE_MS, null));

/** @param {FetchEvent} event @param {string} key */
async function answer(event, key) {
  const { request } = event;
  const page = request.mode === "navigate";
  const network = fetch(request.url, {
    cache: "no-cache",
    credentials: "same-origin",
    redirect: page ? "manual" : "follow",
  });
  event.waitUntil(
    network
      .then(async (response) => {
        const copy = response.ok && response.clone();
        if (copy && (await caches.has(CACHE))) await store(await caches.open(CACHE), key, copy);
      })
      .catch(() => {})
  );
  // Once a new edition has deleted this worker's cache, this worker answers from the new one.
  const kept = await caches.match(key, (await caches.has(CACHE)) ? { cacheName: CACHE } : {});
  if (kept) {
    const answered = await Promise.race([network.catch(() => null), patience(page)]);
    if (page) stalled = !answered;
    return answered && answered.status < 500 ? answered : kept;
  }
  const prefix = SITE.prefixes.find((each) => each && key.startsWith(ROOT + each)) || "";
  const offline = ROOT + prefix + SITE.offline;
  return network.catch(() => (page && key !== offline ? Response.redirect(offline) : Response.error()));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(ROOT) && KEPT_KINDS.test(keyOf(url)))
    event.respondWith(answer(event, keyOf(url)));
});

/** One place at a time, so that two pages of it do not both fetch it. */
let queue = Promise.resolve();

worker.addEventListener("message", (event) => {
  const { place, year } = event.data;
  queue = queue
    .then(async () => {
      if (!(await caches.has(CACHE))) return;
      if (place && place.startsWith(ROOT)) await visit(new URL(".", place).href, year);
      if (event.source) event.source.postMessage(SITE.edition);
    })
    .catch(() => {});
  event.waitUntil(queue);
});
