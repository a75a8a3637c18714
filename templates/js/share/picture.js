/* global Canvas, Clock, Data, Dom, Format, Layouts, PERIODS, Timetable, WORDS */
/* exported Picture */
"use strict";

/** A place's day, month or Ramadan as a PNG file, handed to the phone's share sheet or else saved. */
const Picture = (() => {
  /** @type {PictureSite | null} */
  let site = null;
  /** Whether the share sheet has refused since it last opened. */
  let refused = false;

  /** The place's own date, as a period of one day. @param {string} slug @returns {Promise<Period | undefined>} */
  async function today(slug) {
    const months = PERIODS.filter(({ ramadan }) => !ramadan);
    /** @param {number} day */
    const nearest = (day) => months.find(({ last }) => day <= last) || months[months.length - 1];
    const rough = Clock.named(document.body.dataset.zone || "") || Clock.phone;
    const data = await Timetable.load(slug, nearest(Clock.dayAt(rough, Clock.now())).year);
    if (!data) return undefined;
    const day = Clock.dayAt(Timetable.zoneOf(data), Clock.now());
    const month = months.find(({ first, last }) => first <= day && day <= last);
    return month && Object.assign({}, month, { key: Clock.civil(day).iso, first: day, last: day });
  }

  /** @param {string} source @returns {Promise<HTMLImageElement>} */
  const image = (source) =>
    new Promise((resolve, reject) => {
      const made = Object.assign(new Image(), { onload: () => resolve(made), onerror: reject, src: source });
    });

  /** @param {string} slug @param {string} key @param {string} siteData */
  async function make(slug, key, siteData) {
    site = site || (await Data.load(siteData.slice(Data.root.length)));
    const period = key === "today" ? await today(slug) : PERIODS.find((each) => each.key === key);
    const data = period && (await Timetable.load(slug, period.year));
    if (!site || !period || !data) throw new Error("The figures could not be loaded.");
    Object.assign(WORDS.text, site.words);
    // The page shows the same names in the same faces, so it has asked for every font that is needed.
    const [mark] = await Promise.all([image(site.mark), document.fonts.ready]);
    const table = Timetable.of(data, period);
    const png = await Canvas.png(
      key === "today" ? Layouts.card(site, mark, table) : Layouts.sheet(site, mark, table, period)
    );
    if (!png) throw new Error("The browser made no picture.");
    return new File([png], `${slug}-${period.key}.png`, { type: "image/png" });
  }

  /** The picture is shown too, since the browser inside an app may drop a download. @param {File} file @param {HTMLElement} status */
  function save(file, status) {
    const href = URL.createObjectURL(file);
    Dom.make("a", { href, download: file.name }).click();
    Dom.replace(status, [Format.t("share.picture.saved"), Dom.make("img", { src: href, alt: file.name })]);
  }

  /**
   * @param {string} slug
   * @param {string} key `today`, or a period's key.
   * @param {string} siteData The address of this language's `PictureSite`.
   * @param {HTMLElement} status
   */
  async function share(slug, key, siteData, status) {
    const file = await make(slug, key, siteData);
    if (!navigator.canShare || !navigator.canShare({ files: [file] })) return save(file, status);
    try {
      await navigator.share({ files: [file] });
      refused = false;
    } catch (error) {
      const { name } = /** @type {Error} */ (error);
      if (name === "AbortError") return;
      // The sheet opens only just after a press. On a slow line the first took too long; the next will not.
      if (name === "NotAllowedError" && !refused) status.textContent = Format.t("share.picture.ready");
      else save(file, status);
      refused = true;
    }
  }

  return { share };
})();
