// Runs in the browser's tab, for browser.py. Lengths that come or go are CSS pixels.
//
// A document is measured in columns of the size of its sheets. The browser breaks columns just as it breaks
// pages, and a script can see where, so nothing has to be printed in order to count pages.
"use strict";

const root = document.documentElement;
const stage = root.appendChild(document.createElement("paged-stage"));
document.body.remove();

const fontsLoaded = Promise.allSettled([...document.fonts].map((face) => face.load()));
const MISPLACES_ROWS = Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]) < 138;
const UNWANTED = "script, meta, base, link, iframe, frame, object, embed, audio, video";

/** Return a new element with a style and children. */
function element(name, style, ...children) {
  const made = document.createElement(name);
  made.style.cssText = style;
  made.append(...children);
  return made;
}

/** Parse a document, and return it with its body made safe to show. Parsing runs and fetches nothing. */
function parse(html) {
  const source = new DOMParser().parseFromString(html, "text/html");
  const about = { title: source.title };
  for (const meta of source.querySelectorAll("meta[name]")) about[meta.name] = meta.content;
  const dropped = [...source.body.querySelectorAll(UNWANTED)];
  dropped.forEach((each) => each.remove());
  const embedded = dropped.map((each) => each.src || each.data).filter(Boolean);
  return { about, embedded, body: source.body, lang: source.documentElement.lang };
}

/** Wait for the fonts and pictures on the stage, and return the addresses of those that failed. */
async function load() {
  await fontsLoaded;
  const drawn = [...stage.querySelectorAll("image")].map((each) =>
    Object.assign(new Image(), { src: each.href.baseVal })
  );
  const pictures = [...stage.querySelectorAll("img"), ...drawn];
  const results = await Promise.allSettled(pictures.map((each) => each.decode()));
  const fonts = [...document.fonts];
  await Promise.allSettled(fonts.map((face) => face.load()));
  return {
    pictures: pictures.filter((_, n) => results[n].status === "rejected").map((each) => each.src),
    fonts: fonts.filter((face) => face.status === "error").map((face) => face.family),
  };
}

/** Return the frame of the pages, from the styles of an even and an odd one. */
function frameOf(shapes) {
  const [even, odd] = shapes.map((shape) => {
    const probe = stage.appendChild(element("paged-probe", `position:absolute;${shape}`));
    const style = getComputedStyle(probe);
    const names = ["width", "height", "marginTop", "marginBottom", "marginLeft", "marginRight"];
    const lengths = Object.fromEntries(names.map((name) => [name, parseFloat(style[name])]));
    probe.remove();
    return lengths;
  });
  return {
    width: odd.width,
    height: odd.height,
    top: Math.max(even.marginTop, odd.marginTop),
    bottom: Math.max(even.marginBottom, odd.marginBottom),
    lefts: [even.marginLeft, odd.marginLeft],
    text_width: odd.width - Math.max(...[even, odd].map((each) => each.marginLeft + each.marginRight)),
  };
}

/** Return the width and height of a sheet with room for the pages. Printers count in steps of 8 pixels. */
function sheetOf(frame, bleed) {
  const shift = Math.abs(frame.lefts[0] - frame.lefts[1]);
  return [frame.width + shift, frame.height].map((side) => 8 * Math.ceil((side + 2 * bleed) / 8));
}

/** Return a body inside padding that repeats on every sheet and stands for the margins. */
function framed(body, frame, [width, height], bleed) {
  const [top, left] = [bleed + frame.top, bleed + Math.max(...frame.lefts)];
  const room = frame.height - frame.top - frame.bottom;
  const text = element("paged-text", `width:${frame.text_width}px;min-height:${room - 0.05}px`, body);
  const padding = `padding:${top}px 0 ${height - top - room}px ${left}px`;
  return element("paged-flow", `width:${width}px;${padding}`, text);
}

/** Return the text of the terms of `string-set` or `bookmark-label`, for an element. */
function spell(terms, node) {
  const words = terms.map(([kind, value]) => {
    if (kind === "attr") return node.getAttribute(value) ?? "";
    if (kind === "content") return node.textContent.replace(/[ \t\n]+/g, " ").trim();
    return kind === "text" ? value : "";
  });
  return words.join("");
}

/** Return the bookmark and the named strings that the stylesheets give an element. */
function marksOf(node) {
  const style = getComputedStyle(node);
  const value = (name) => style.getPropertyValue(`--paged-${name}`).trim();
  const terms = (name) => JSON.parse(decodeURIComponent(value(name).slice(1, -1) || "[]"));
  const lists = [[]];
  for (const term of terms("string-set")) {
    if (term[0] === "literal") lists.push([]);
    else lists.at(-1).push(term);
  }
  const level = parseInt(value("bookmark-level"));
  const label = level ? spell(terms("bookmark-label"), node) : "";
  return {
    strings: lists.filter((list) => list.length > 1).map((list) => [list[0][1], spell(list, node)]),
    bookmark: label ? [level, label, value("bookmark-state") !== "closed"] : null,
    page: value("page"),
  };
}

const pen = new OffscreenCanvas(48, 48).getContext("2d", { willReadFrequently: true });
const drawings = new Map();

/** Return the pixels of a letter, as a text that can be compared. */
function drawing(letter, family) {
  if (!drawings.has(letter + family)) {
    pen.clearRect(0, 0, 48, 48);
    pen.font = `24px ${family}`;
    pen.fillText(letter, 8, 32);
    drawings.set(letter + family, new Uint32Array(pen.getImageData(0, 0, 48, 48).data.buffer).join());
  }
  return drawings.get(letter + family);
}

/** Return the letters of a body that look like U+10FFFF, which is no letter, and so are in no font. */
function missingLetters(body) {
  const missing = new Set();
  const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const letters = texts.currentNode.data.match(/[^\0-\xff\p{Z}\p{Cf}\p{M}]/gu);
    const family = letters && getComputedStyle(texts.currentNode.parentElement).fontFamily;
    for (const letter of new Set(letters)) {
      if (drawing(letter, family) === drawing("\u{10FFFF}", family)) missing.add(letter);
    }
  }
  return [...missing];
}

/** Remove what takes long to lay out and cannot move a break: most of the text of lines with tab stops. */
function hollow(body) {
  const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  const tabbed = [];
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (!text.data.includes("\t") || text.parentElement.childNodes.length > 1) continue;
    const style = getComputedStyle(text.parentElement);
    if (style.whiteSpace === "pre" && style.display === "block" && style.float === "none") tabbed.push(text);
  }
  // Letters beyond ASCII stay, since they may be of another font and so make their line higher.
  for (const text of tabbed) text.data = text.data.replace(/[\t -~]+/g, "0");
}

/** Lay a document out, and return its pages with the marks on each. */
async function measure({ html, css, marked, shapes, bleed }) {
  const { about, embedded, body, lang } = parse(html);
  root.lang = lang;
  const columns = element("paged-columns", "display:none", body);
  stage.replaceChildren(...(css ? [element("style", "", css)] : []), columns);
  const failed = await load();
  const missing = missingLetters(body);
  // What is inside a drawing cannot move a break.
  body.querySelectorAll("svg").forEach((each) => each.replaceChildren());
  const selectors = marked.filter((each) => CSS.supports(`selector(:is(${each}))`)).join();
  const nodes = [body, ...body.querySelectorAll(`:is(${selectors}), [id]`)];
  const marks = nodes.map(marksOf);
  const frame = frameOf(shapes[marks.find((each) => each.page)?.page] ?? shapes[""]);
  const sheet = sheetOf(frame, bleed);
  const flow = columns.appendChild(framed(body, frame, sheet, bleed));
  // Before version 138, Chromium misplaces a box that follows repeated padding, so here the columns have it.
  const padding = `padding:${flow.style.paddingTop} 0 ${flow.style.paddingBottom}`;
  columns.style.cssText = `box-sizing:border-box;width:${sheet[0]}px;height:${sheet[1]}px;${padding}`;
  flow.style.paddingBlock = 0;

  hollow(body);

  const origin = columns.getBoundingClientRect();
  const zoom = origin.width / sheet[0];
  const count = flow.getClientRects().length;
  const pages = Array.from({ length: count }, () => ({ strings: [], bookmarks: [], anchors: {} }));
  nodes.forEach((node, n) => {
    const box = node.getClientRects()[0];
    if (!box) return;
    // Those versions misreport the page of a box in a table of several pages. No built-in book marks one.
    if (MISPLACES_ROWS && node.parentElement.closest("table")?.getClientRects().length > 1) {
      throw new Error("this version cannot find a heading or an id in a long table");
    }
    const [x, y] = [(box.left - origin.left) / zoom, (box.top - origin.top) / zoom - bleed];
    const index = Math.max(0, Math.min(count - 1, Math.floor(x / sheet[0])));
    pages[index].strings.push(...marks[n].strings);
    if (marks[n].bookmark) pages[index].bookmarks.push([...marks[n].bookmark, y]);
    if (node.id) pages[index].anchors[node.id] = [x - index * sheet[0] - bleed, y];
  });
  failed.pictures.push(...embedded);
  const name = marks.find((each) => each.page)?.page ?? "";
  columns.remove(); // Or the browser would go on to paint it.
  return { about, frame, sheet, name, pages, failed, missing };
}

/** Make the names in each drawing its own, as they are in WeasyPrint, since a book repeats drawings. */
function renameIds() {
  stage.querySelectorAll("svg:not(svg svg)").forEach((svg, n) => {
    const named = [...svg.querySelectorAll("[id]")];
    const ids = new Set(named.map((each) => each.id));
    if (!ids.size) return;
    named.forEach((each) => (each.id += `--${n}`));
    const renamed = (text) =>
      text.replace(/#([\w.-]+)(?=["']?\)|$)/g, (whole, id) => (ids.has(id) ? `${whole}--${n}` : whole));
    for (const node of svg.querySelectorAll("*")) {
      for (const attribute of node.attributes) {
        if (attribute.value.includes("#")) attribute.value = renamed(attribute.value);
      }
    }
  });
}

/** Put measured documents on the stage, each from a new sheet, with what is drawn in their margins. */
async function assemble({ parts, css, sheet, bleed, targets }) {
  const shown = parts.map(({ html, frame, margins, count }, n) => {
    const { body, lang } = parse(html);
    if (n === 0) root.lang = lang;
    const part = element("paged-part", `min-height:${count * sheet[1]}px`, framed(body, frame, sheet, bleed));
    part.insertAdjacentHTML("beforeend", margins);
    return part;
  });
  stage.replaceChildren(element("style", "", css), ...shown);
  renameIds();
  for (const link of stage.querySelectorAll('a[href^="#"]')) {
    link.dataset.targetPage = targets[link.getAttribute("href").slice(1)] ?? "";
  }
  await load();
}
