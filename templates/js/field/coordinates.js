/* exported Coordinates */
"use strict";

/** Latitudes and longitudes in the forms that parsing/coordinates.py accepts. */
const Coordinates = (() => {
  const LONGEST = 100;
  const AXES = {
    latitude: {
      limit: 90,
      positive: ["n", "u", "lu", "north", "utara", "lintangutara"],
      negative: ["s", "ls", "south", "selatan", "lintangselatan"],
    },
    longitude: {
      limit: 180,
      positive: ["e", "t", "bt", "east", "timur", "bujurtimur"],
      negative: ["w", "b", "bb", "west", "barat", "bujurbarat"],
    },
  };
  const PART = String.raw`(\d+(?:[.,]\d+)?)`;
  const FORM = new RegExp(
    String.raw`^([a-z][a-z. ]*?)? ?([+-])? ?${PART}(?![\d.,]) ?[°:]? ?` +
      String.raw`(?:${PART}(?![\d.,]| ?") ?[':]? ?)?(?:${PART}(?![\d.,]) ?"? ?)?([a-z][a-z. ]*)?$`
  );
  // From the surest to the least sure; each is given the text before a gap and the text from it on.
  /** @type {((before: string, rest: string) => boolean)[]} */
  const SEPARATORS = [
    (_, rest) => /^[;/|]/.test(rest),
    (before, rest) => rest.startsWith(", ") || (rest[0] === "," && before.endsWith(" ")),
    (_, rest) => rest[0] === " ",
    (before, rest) => rest[0] === "," && (/\D$/.test(before) || /^,(\D|\d+[.,°])/.test(rest)),
  ];

  /** @param {string} text */
  const normal = (text) =>
    text
      .replace(/[º˚⁰ᵒ]/g, "°")
      .replace(/[′’‘´`ʹʼ]/g, "'")
      .replace(/[″”“ʺ]/g, '"')
      .replace(/[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
      .normalize("NFKC")
      .replace(/\s+/g, " ")
      .trim()
      .replace(/[−–—‐‑‒]/g, "-")
      .toLowerCase()
      .replace(/''/g, '"')
      .replace(/(\d) ?o(?![a-z])/g, "$1°")
      .replace(/(\d)([°'"])([.,]\d+)(?![\d.,°'"]| \d)/g, "$1$3$2");

  /**
   * Degrees, or the key of what is wrong.
   * @param {string} text @param {"latitude" | "longitude"} name
   * @returns {number | string}
   */
  function parse(text, name) {
    const [axis, other] = [AXES[name], AXES[name === "latitude" ? "longitude" : "latitude"]];
    const plain = normal(text);
    const form = plain.length <= LONGEST && FORM.exec(plain);
    if (!form) return !plain ? "empty" : /\d[.,]\d+[.,]\d/.test(plain) ? "grouped" : "unreadable";

    const [, before, sign, ...rest] = form;
    const after = rest.pop();
    const side = (before || after || "").replace(/[. ]/g, "");
    const [positive, negative] = [axis.positive.includes(side), axis.negative.includes(side)];
    if (other.positive.includes(side) || other.negative.includes(side)) return "swapped";
    if ((before && after) || (side && !positive && !negative)) return "unreadable";
    if ((sign === "-" && positive) || (sign === "+" && negative)) return "sign";
    if (
      rest
        .filter(Boolean)
        .slice(0, -1)
        .some((part) => /[.,]/.test(part))
    )
      return "unreadable";

    const [degrees, minutes, seconds] = rest.map((part) => Number((part || "0").replace(",", ".")));
    if (minutes > 60 || seconds > 60) return "sixty";
    const size = degrees + minutes / 60 + seconds / 3600;
    if (size > axis.limit) return size <= other.limit ? "swapped" : "range";
    return sign === "-" || negative ? 0 - size : size;
  }

  /**
   * The two halves of a pair as a map's "copy coordinates" gives it; null unless it has just one reading.
   * @param {string} text
   */
  function split(text) {
    const plain = normal(text).replace(/^[()[\] ]+|[()[\] ]+$/g, "");
    for (const isGap of plain.length <= LONGEST ? SEPARATORS : []) {
      const halves = Array.from(plain, (_, at) => at)
        .filter((at) => isGap(plain.slice(0, at), plain.slice(at)))
        .map((at) => [plain.slice(0, at).trim(), plain.slice(at + 1).trim()]);
      const read = halves.filter(
        ([first, second]) =>
          typeof parse(first, "latitude") === "number" && typeof parse(second, "longitude") === "number"
      );
      // A lone gap is the gap, so that a mistake in either half can be named.
      if (halves.length === 1) return halves[0];
      if (read.length) return read.length === 1 ? read[0] : null;
    }
    return null;
  }

  /** Whether north is left unsaid, so that a minus sign may have been lost. @param {string} text */
  const isBare = (text) => /^\d[^a-z]*$/.test(normal(text));

  return { parse, split, isBare };
})();
