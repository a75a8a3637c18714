/* global Canvas, Clock, Format, Hijri, Times, WORDS */
/* exported Layouts */
"use strict";

/** The two pictures: a day's upright card, and the sheet of a month or a Ramadan. */
const Layouts = (() => {
  const [WHITE, GOLD, PALE] = ["#fff", "#ffdf9b", "rgba(255, 255, 255, 0.88)"];
  const FRIDAY = 5;
  const CARD_HEIGHT = 1920;
  const LONG_NAME = 32;

  /** @param {PictureSite} site @param {HTMLImageElement} image @param {number} x @param {number} y Its centre. */
  function drawMark({ ownLogo }, image, x, y, widest = 120, tallest = 120) {
    const scale = Math.min(widest / image.width, tallest / image.height);
    const [width, height] = [image.width * scale, image.height * scale];
    if (ownLogo) Canvas.box(WHITE, x - width / 2 - 12, y - height / 2 - 12, width + 24, height + 24, 14);
    Canvas.pen.imageSmoothingQuality = "high";
    Canvas.pen.drawImage(image, x - width / 2, y - height / 2, width, height);
  }

  /** @param {PlaceTimetable} table @param {TextStyle} style @param {number} room */
  const signNotes = ({ days, zone }, style, room) =>
    Canvas.stack(
      ...Times.notes(days, zone).map((note) => Canvas.paragraph(note.textContent || "", style, room))
    );

  /** @param {PlaceTimetable} table */
  const fastNote = ({ days, fast }) => (days.some(({ hijri }) => hijri.month === Hijri.RAMADAN) ? fast : "");

  /** Which of the Hijri dates are predicted. @param {PlaceTimetable} table */
  function predictedNote({ days }) {
    const predicted = days.filter(({ hijri }) => hijri.status === "predicted");
    const months = new Set(predicted.map(({ hijri }) => Format.t(`common.hijri_months.${hijri.month}`)));
    return months.size ? Format.t("share.picture.predicted", { months: Array.from(months).join(" & ") }) : "";
  }

  /** @param {PictureSite} site @param {PlaceTimetable} table @param {number} height @returns {Strip} */
  function dayRows({ colours }, { days: [{ day, hijri, cells, iqamahs }] }, height) {
    const { box, text } = Canvas;
    const [left, width, padding] = [110, 860, 18];
    const step = (height - 2 * padding) / cells.length;
    const size = Math.min(60, Math.round(0.62 * step));
    const friday = Clock.civil(day).weekday === FRIDAY;
    /** @param {number} top @param {number} row */
    function drawRow(top, row) {
      const { adhan, fast, name } = WORDS.dayTimes[row];
      const marked = Boolean(fast) && hijri.month === Hijri.RAMADAN;
      const bold = adhan || marked;
      const colour = marked ? WHITE : adhan ? colours.ink : colours.muted;
      const y = top + step / 2;
      if (row) box(colours.rule, left + 50, Math.round(top) - 1, width - 100, 2);
      if (marked) box(colours.band, left + padding, top - 1, width - 2 * padding, step + 2, 18);
      const label = friday && name === "dhuhr" ? Format.t("browser.today.friday") : Times.name(row);
      text(label, left + 56, y, { size: Math.round(0.86 * size), colour, bold, align: "left" });
      const ink = bold && !marked ? colours.accent : colour;
      text(cells[row].slice(0, 5), left + width - 56, y, { size, colour: ink, bold, align: "right" });
      // Signs hang in the margin, so that the figures stay in line.
      text(cells[row].slice(5), left + width - 55, y - 8, { size: 32, colour: ink, align: "left" }, 36);
      if (!iqamahs[row]) return;
      const iqamah = Format.t("browser.today.iqamah", { time: iqamahs[row] });
      text(iqamah, left + width - 280, y, {
        size: 30,
        colour: marked ? WHITE : colours.muted,
        align: "right",
      });
    }
    return {
      height,
      draw(top) {
        box(WHITE, left, top, width, height, 34);
        // Upwards, so that a marked row covers the rule beneath it.
        for (let row = cells.length - 1; row >= 0; row--) drawRow(top + padding + row * step, row);
      },
    };
  }

  /**
   * The margins above and below stay clear of a status's own controls.
   * @param {PictureSite} site @param {HTMLImageElement} mark @param {PlaceTimetable} table Of one day.
   */
  function card(site, mark, table) {
    const { t } = Format;
    const { MIDDLE, WIDTH, box, over, paragraph, pen, stack, stars } = Canvas;
    const [{ day, hijri }] = table.days;
    const predicted = hijri.status === "predicted" ? ` (${t("browser.today.predicted")})` : "";
    const head = stack(
      110,
      { height: 130, draw: (top) => drawMark(site, mark, MIDDLE, top + 65, 320) },
      28,
      paragraph(
        t("brief.timetable.month").toUpperCase(),
        { size: 32, colour: GOLD, bold: true, spacing: 7 },
        900
      ),
      8,
      paragraph(
        table.name,
        { size: table.name.length > LONG_NAME ? 64 : 80, colour: WHITE, serif: true },
        920,
        2
      ),
      6,
      paragraph(table.address, { size: 30, colour: PALE }, 920, 1),
      paragraph(table.region, { size: 30, colour: PALE }, 920, 1),
      26,
      { height: 4, draw: (top) => box(GOLD, MIDDLE - 50, top, 100, 4) },
      24,
      paragraph(Format.date(day), { size: 50, colour: WHITE, serif: true }, 920, 1),
      4,
      paragraph(Format.hijri(hijri) + predicted, { size: 40, colour: GOLD, bold: true }, 920, 1),
      34
    );
    const foot = stack(
      28,
      paragraph(fastNote(table), { size: 30, colour: GOLD, bold: true }, 900),
      8,
      signNotes(table, { size: 26, colour: WHITE }, 900),
      paragraph(
        `${t("share.picture.zone", { zone: table.zoneLabel })}. ${table.method}`,
        { size: 26, colour: PALE },
        900,
        5
      ),
      30,
      paragraph(
        site.publisher,
        { size: site.publisher.length > 50 ? 32 : 38, colour: WHITE, bold: true },
        920,
        2
      ),
      paragraph(site.address, { size: 32, colour: GOLD }, 920, 1),
      110
    );
    const rows = dayRows(site, table, Math.max(480, CARD_HEIGHT - head.height - foot.height));
    return over(stack(head, rows, foot), (_, height) => {
      const sky = pen.createLinearGradient(0, 0, 0, height);
      sky.addColorStop(0, site.colours.band);
      sky.addColorStop(1, site.colours.night);
      box(sky, 0, 0, WIDTH, height);
      [0, WIDTH].forEach((x) => stars(x, 40, 288));
    });
  }

  /** @param {PictureSite} site @param {PlaceTimetable} table @param {boolean} ramadan @returns {Strip} */
  function periodRows({ colours }, { days }, ramadan) {
    const { t } = Format;
    const { box, text } = Canvas;
    const [left, right, firstTime, heads, step] = [32, 1048, 288, 46, 35];
    const column = (right - firstTime) / WORDS.times.length;
    /** @param {number} row */
    const centre = (row) => firstTime + column * (row + 0.5);
    /** @param {number} row */
    const marked = (row) => ramadan && Boolean(WORDS.dayTimes[row].fast);

    /** @param {number} top */
    function drawHeads(top) {
      const style = { size: 24, colour: colours.ink, bold: true };
      const flush = Object.assign({ align: /** @type {const} */ ("left") }, style);
      box(colours.ink, left, top + heads - 2, right - left, 2);
      text(t(ramadan ? "prayer.imsakiyah.day" : "prayer.date"), left + 8, top + heads / 2, flush, 130);
      text(t(ramadan ? "prayer.date" : "share.picture.hijri"), left + 148, top + heads / 2, flush, 104);
      WORDS.times.forEach((_, row) => {
        if (marked(row)) {
          box(colours.soft, centre(row) - column / 2, top, column, heads + step * days.length);
          box(colours.band, centre(row) - column / 2, top, column, heads);
        }
        const own = marked(row) ? Object.assign({}, style, { colour: WHITE }) : style;
        text(Times.name(row), centre(row), top + heads / 2, own, column - 6);
      });
    }

    /** @param {PlaceTimetable["days"][0]} each @param {number} top @param {boolean} last */
    function drawDay({ day, hijri, cells }, top, last) {
      const { date, month, weekday } = Clock.civil(day);
      const [y, bold] = [top + step / 2, weekday === FRIDAY];
      const other = ramadan
        ? t("common.day_and_month", { day: date, month: t(`common.months_short.${month}`) })
        : `${hijri.day} ${t(`common.hijri_months_short.${hijri.month}`)}`;
      if (bold && !ramadan) box(colours.soft, left, top, right - left, step);
      const strong = last || (ramadan && hijri.day % 10 === 0);
      box(
        strong ? colours.accent : colours.rule,
        left,
        top + step - (strong ? 2 : 1),
        right - left,
        strong ? 2 : 1
      );
      text(String(ramadan ? hijri.day : date), left + 36, y, {
        size: 27,
        colour: colours.accent,
        bold: true,
        align: "right",
      });
      /** @type {TextStyle} */
      const label = { size: 24, colour: bold ? colours.accent : colours.ink, bold, align: "left" };
      text(t(`common.weekdays_short.${weekday}`), left + 54, y, label, 86);
      text(other, left + 148, y, label, 104);
      cells.forEach((cell, row) => {
        const style = { size: 28, colour: marked(row) ? colours.accent : colours.ink, bold: marked(row) };
        text(cell, centre(row), y, style, column - 6);
      });
    }

    return {
      height: heads + step * days.length,
      draw(top) {
        drawHeads(top);
        days.forEach((each, index) => drawDay(each, top + heads + step * index, index === days.length - 1));
      },
    };
  }

  /** @param {PictureSite} site @param {HTMLImageElement} mark @param {PlaceTimetable} table @param {Period} period */
  function sheet(site, mark, table, { name, dates, ramadan }) {
    const { t } = Format;
    const { WIDTH, box, over, paragraph, stack, stars } = Canvas;
    const { accent, band, ink, muted, sun } = site.colours;
    const kind = t(`brief.timetable.${ramadan ? "ramadan" : "month"}`).toUpperCase();
    const predicted = ramadan && ramadan.predicted ? ` (${t("browser.today.predicted")})` : "";
    const heading = stack(
      20,
      paragraph(kind, { size: 25, colour: GOLD, bold: true, spacing: 6 }, 700),
      paragraph(name, { size: 66, colour: WHITE, serif: true }, 700, 1),
      paragraph(dates + predicted, { size: 27, colour: WHITE }, 700, 1),
      22
    );
    const footer = stack(
      16,
      paragraph(site.publisher, { size: 28, colour: WHITE, bold: true }, 1000, 1),
      paragraph(site.address, { size: 25, colour: GOLD }, 1000, 1),
      18
    );
    const point = `${table.point} · ${table.zoneLabel}`;
    const where =
      table.region.length > LONG_NAME
        ? [table.region, point]
        : [[table.region, point].filter(Boolean).join(" · ")];
    return stack(
      over(heading, (top, height) => {
        box(band, 0, top, WIDTH, height);
        stars(WIDTH, height / 2, 192);
        drawMark(site, mark, 106, height / 2, 124, 112);
      }),
      { height: 6, draw: (top) => box(sun, 0, top, WIDTH, 6) },
      16,
      paragraph(
        table.name,
        { size: table.name.length > LONG_NAME ? 36 : 48, colour: ink, serif: true },
        1000,
        2
      ),
      ...[table.address, ...where].map((line) => paragraph(line, { size: 23, colour: muted }, 1000)),
      14,
      periodRows(site, table, Boolean(ramadan)),
      14,
      paragraph(fastNote(table), { size: 24, colour: accent, bold: true }, 1016),
      4,
      paragraph(ramadan ? ramadan.status : predictedNote(table), { size: 22, colour: ink, bold: true }, 1016),
      signNotes(table, { size: 22, colour: ink }, 1016),
      4,
      paragraph(`${table.method} ${table.iqamah}`, { size: 21, colour: muted }, 1016),
      16,
      over(footer, (top, height) => box(band, 0, top, WIDTH, height))
    );
  }

  return { card, sheet };
})();
