/* exported Canvas */
"use strict";

/** Drawing on a picture that is 1080 pixels wide, in the page's own typefaces. */
const Canvas = (() => {
  const WIDTH = 1080;
  const MIDDLE = WIDTH / 2;
  const ARABIC_FIRST = /^[^A-Za-z\u0600-\u06ff]*[\u0600-\u06ff]/;
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const page = getComputedStyle(document.documentElement);

  /** @param {TextStyle} style */
  function use({ size, colour, bold, serif, align = "center", spacing = 0 }) {
    const family = page.getPropertyValue(serif ? "--serif" : "--sans") || "sans-serif";
    pen.font = `${bold || serif ? 600 : 400} ${size}px ${family}`;
    pen.fillStyle = colour;
    pen.textAlign = align;
    pen.letterSpacing = `${spacing}px`;
  }

  /**
   * Write one line, with its capitals centred on `y`, and squeezed if it is wider than `room`.
   * @param {string} words @param {number} x @param {number} y @param {TextStyle} style
   */
  function text(words, x, y, style, room = WIDTH, rightToLeft = ARABIC_FIRST.test(words)) {
    use(style);
    pen.direction = rightToLeft ? "rtl" : "ltr";
    pen.fillText(words, x, Math.round(y + 0.33 * style.size), room);
  }

  /** @param {string} words @param {number} room */
  function wrap(words, room) {
    /** @type {string[]} */
    const lines = [];
    // A signed figure stays with the name before it.
    for (const word of words.split(/[ \n]+(?![−+]\d)/).filter(Boolean)) {
      const joined = `${lines[lines.length - 1]} ${word}`;
      if (lines.length && pen.measureText(joined).width <= room) lines[lines.length - 1] = joined;
      else lines.push(word);
    }
    return lines;
  }

  /**
   * Centred lines of even length. The type shrinks, by up to half, to keep within `most` lines.
   * @param {string} words @param {TextStyle} wanted @param {number} room
   * @returns {Strip}
   */
  function paragraph(words, wanted, room, most = Infinity) {
    const style = Object.assign({}, wanted);
    use(style);
    while (wrap(words, room).length > most && style.size > wanted.size / 2) {
      style.size -= 1;
      use(style);
    }
    const count = wrap(words, room).length;
    let narrowed = room;
    while (count > 1 && wrap(words, narrowed - 20).length === count && narrowed > room / 2) narrowed -= 20;
    const lines = wrap(words, narrowed);
    const step = Math.round(style.size * (/[\u0600-\u06ff]/.test(words) ? 1.55 : 1.24));
    return {
      height: step * lines.length,
      draw: (top) =>
        lines.forEach((line, index) =>
          text(line, MIDDLE, top + step * (index + 0.5), style, room, ARABIC_FIRST.test(words))
        ),
    };
  }

  /** @param {string | CanvasGradient} colour @param {number} x @param {number} y @param {number} width @param {number} height */
  function box(colour, x, y, width, height, radius = 0) {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(x + radius, y);
    pen.arcTo(x + width, y, x + width, y + height, radius);
    pen.arcTo(x + width, y + height, x, y + height, radius);
    pen.arcTo(x, y + height, x, y, radius);
    pen.arcTo(x, y, x + width, y, radius);
    pen.fill();
  }

  /** Faint eight-pointed stars, one inside another. @param {number} x @param {number} y @param {number} largest */
  function stars(x, y, largest) {
    pen.strokeStyle = "rgba(255, 255, 255, 0.09)";
    pen.lineWidth = 3;
    for (let radius = largest; radius > 0; radius -= 48) {
      pen.beginPath();
      for (let corner = 0; corner < 16; corner++) {
        const [reach, turn] = [corner % 2 ? 0.765 * radius : radius, (corner * Math.PI) / 8];
        pen.lineTo(x + reach * Math.cos(turn), y + reach * Math.sin(turn));
      }
      pen.closePath();
      pen.stroke();
    }
  }

  /**
   * Put strips one below another. A number is a gap.
   * @param {(Strip | number)[]} parts
   * @returns {Strip}
   */
  function stack(...parts) {
    const strips = parts.map((part) => (typeof part === "number" ? { height: part, draw() {} } : part));
    return {
      height: strips.reduce((sum, { height }) => sum + height, 0),
      draw(top) {
        for (const strip of strips) {
          strip.draw(top);
          top += strip.height;
        }
      },
    };
  }

  /** @param {Strip} strip @param {(top: number, height: number) => void} background @returns {Strip} */
  const over = (strip, background) => ({
    height: strip.height,
    draw(top) {
      background(top, strip.height);
      strip.draw(top);
    },
  });

  /** @param {Strip} whole @returns {Promise<Blob | null>} */
  function png(whole) {
    canvas.height = whole.height;
    box("#fff", 0, 0, WIDTH, whole.height);
    whole.draw(0);
    return new Promise((resolve) => canvas.toBlob(resolve));
  }

  return { WIDTH, MIDDLE, pen, text, paragraph, box, stars, stack, over, png };
})();
