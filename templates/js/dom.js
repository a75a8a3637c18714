/* exported Dom */
"use strict";

/** Filling in a page. Text is only ever set as text. */
const Dom = (() => {
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** @param {Element} root @param {string} name */
  const slot = (root, name) => /** @type {HTMLElement} */ (root.querySelector(`[data-slot="${name}"]`));

  /**
   * Set the text of slots. An empty one is hidden, and an unchanged one left alone for screen readers' sake.
   * @param {Element} root
   * @param {Record<string, string>} texts
   */
  function fill(root, texts) {
    for (const [name, text] of Object.entries(texts)) {
      const element = slot(root, name);
      if (element.textContent !== text) element.textContent = text;
      element.hidden = !text;
    }
  }

  /** @param {Element} parent @param {(Node | string)[]} children */
  function replace(parent, children) {
    parent.textContent = "";
    parent.append(...children);
  }

  /** @param {string} tag @param {Record<string, string>} attributes @param {(Node | string)[]} children */
  function make(tag, attributes, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (value) element.setAttribute(name, value);
    }
    element.append(...children);
    return element;
  }

  return { byId, slot, fill, replace, make };
})();
