/* global Angles, Data, FIELD */
/* exported Regency */
"use strict";

/** The regency of the village nearest to a point, as places/regency.py finds it. */
const Regency = (() => {
  const { tileDegrees, tiles, villageSteps, borderSteps, kmPerDegree, reachKm, borderKm } = FIELD.villages;
  const PATIENCE_MS = 8000;
  /** @type {Map<string, VillageTile>} */
  const loaded = new Map();

  /** The southern or western edge of a coordinate's tile. @param {number} degrees */
  const edge = (degrees) => Math.floor(degrees / tileDegrees) * tileDegrees;

  /** The names of the tiles within reach of a point. @param {Point} point @param {number} km */
  function tilesWithin({ latitude, longitude }, km) {
    const [north, east] = [km / kmPerDegree, km / kmPerDegree / Angles.cos(latitude)];
    return tiles.filter((name) => {
      const [south, west] = name.split("_").map(Number);
      const inRow = edge(latitude - north) <= south && south <= edge(latitude + north);
      return inRow && edge(longitude - east) <= west && west <= edge(longitude + east);
    });
  }

  /** @param {string} name @returns {Promise<VillageTile | null>} */
  async function load(name) {
    const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, null));
    const tile =
      loaded.get(name) || (await Promise.race([Data.load(`assets/data/villages/${name}.js`), tooLate]));
    if (tile) loaded.set(name, tile);
    return tile;
  }

  /**
   * Whether a point is in Indonesia. The way there from the tile's corner changes that at each crossing.
   * @param {VillageTile} tile @param {Point} point
   */
  function atHome(tile, { latitude, longitude }) {
    const corner = [edge(latitude) * borderSteps, edge(longitude) * borderSteps];
    const goal = [latitude * borderSteps, longitude * borderSteps];
    /** Which side of the line from a to b the point c is on. @type {(...points: number[][]) => boolean} */
    const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    let inside = tile.cornerAtHome;
    for (const line of tile.border) {
      let from = line.slice(0, 2);
      for (let index = 2; index < line.length; index += 2) {
        const to = [from[0] + line[index], from[1] + line[index + 1]];
        const straddles = side(corner, goal, from) !== side(corner, goal, to);
        if (straddles && side(from, to, corner) !== side(from, to, goal)) inside = !inside;
        from = to;
      }
    }
    return inside;
  }

  /** Each of a tile's districts, with the distance to its nearest village. @param {VillageTile} tile @param {Point} point */
  function districts(tile, { latitude, longitude }) {
    const shrink = Angles.cos(latitude);
    let [north, east] = [0, 0];
    return Object.entries(tile.districts).map(([code, [name, steps]]) => {
      let km = Infinity;
      for (let index = 0; index < steps.length; index += 2) {
        [north, east] = [north + steps[index], east + steps[index + 1]];
        const apart = Math.hypot(north / villageSteps - latitude, (east / villageSteps - longitude) * shrink);
        km = Math.min(km, apart * kmPerDegree);
      }
      const regency = code.slice(0, 5);
      return { code: regency, regency: tile.regencies[regency], district: `Kecamatan ${name}`, km };
    });
  }

  /**
   * The districts that a point may lie in, the likeliest first. There are none outside Indonesia.
   * @param {Point} point
   * @returns {Promise<NearDistrict[] | null>} Null if the villages cannot be loaded.
   */
  async function find(point) {
    const [name] = tilesWithin(point, 0);
    if (!name) return [];
    const own = await load(name);
    if (!own) return null;
    if (!atHome(own, point)) return [];
    const km = Math.min(reachKm, ...districts(own, point).map((each) => each.km));
    /** @type {NearDistrict[]} */
    const found = [];
    for (const tile of await Promise.all(tilesWithin(point, km + borderKm).map(load))) {
      if (!tile) return null;
      found.push(...districts(tile, point));
    }
    found.sort((a, b) => a.km - b.km);
    return found.filter((each) => found[0].km <= reachKm && each.km <= found[0].km + borderKm);
  }

  return { find };
})();
