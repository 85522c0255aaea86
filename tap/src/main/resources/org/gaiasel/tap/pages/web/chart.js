// The axes of a curve of a probability against G.

import { svg } from "./dom.js";

export const BOX = { left: 38, right: 310, top: 8, bottom: 232 };
const MOST_TICKS = 10;

/**
 * Returns where a G and a probability lie, and the marks of the grid.
 * @param {number} brightest
 * @param {number} faintest
 */
export function axes(brightest, faintest) {
  const x = (/** @type {number} */ g) => BOX.left + ((BOX.right - BOX.left) * (g - brightest)) / (faintest - brightest);
  const y = (/** @type {number} */ p) => BOX.bottom - (BOX.bottom - BOX.top) * p;
  const marks = [svg("text", { x: (BOX.left + BOX.right) / 2, y: BOX.bottom + 30 }, "G (mag)")];
  const step = Math.ceil((faintest - brightest) / MOST_TICKS);
  for (let tick = step * Math.ceil(brightest / step); tick <= faintest; tick += step) {
    marks.push(svg("path", { class: "grid", d: `M${x(tick)} ${BOX.top}V${BOX.bottom}` }));
    marks.push(svg("text", { x: x(tick), y: BOX.bottom + 13 }, `${tick}`));
  }
  for (let tick = 0; tick <= 1; tick += 0.25) {
    marks.push(svg("path", { class: "grid", d: `M${BOX.left} ${y(tick)}H${BOX.right}` }));
    marks.push(svg("text", { x: BOX.left - 20, y: y(tick) }, `${100 * tick}%`));
  }
  return { x, y, marks };
}
