/* global Data */
/* exported Recent */
"use strict";

/** The places last read on this phone, which the home page offers again. */
const Recent = (() => {
  const KEY = `almanak ${Data.root}`;
  const MOST = 4;

  /** @returns {[name: string, slug: string][]} */
  function list() {
    try {
      return JSON.parse(localStorage.getItem(KEY) || "[]");
    } catch (_refused) {
      return [];
    }
  }

  /** @param {string} name @param {string} slug */
  function add(name, slug) {
    const places = [[name, slug], ...list().filter((each) => each[1] !== slug)];
    try {
      localStorage.setItem(KEY, JSON.stringify(places.slice(0, MOST)));
    } catch (_refused) {
      // Private browsing may allow no storage.
    }
  }

  return { list, add };
})();
