/* global Dom */
/* exported Dial */
"use strict";

/** Turning the dial of browser/dial.html. */
const Dial = (() => {
  /**
   * @param {Element} root
   * @param {number} up The azimuth that points up the screen.
   * @param {number} qibla
   */
  function turn(root, up, qibla) {
    /** @param {string} name @param {number} angle */
    function rotate(name, angle) {
      const part = Dom.slot(root, name);
      part.setAttribute("transform", `rotate(${angle.toFixed(2)})`);
      for (const upright of Array.from(part.querySelectorAll("[data-upright]"))) {
        const own = Number(upright.getAttribute("data-upright"));
        upright.setAttribute("transform", `rotate(${(-angle - own).toFixed(2)})`);
      }
    }
    rotate("rose", -up);
    rotate("arrow", qibla - up);
  }

  return { turn };
})();
