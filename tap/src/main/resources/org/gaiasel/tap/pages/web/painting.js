// Drawing a raster: its colours with their bar, and what lies over them.

import { find, html, say, svg } from "./dom.js";
import { completeness, limitingMagnitude } from "./model.js";
import { HOLE, OFF_THE_SKY } from "./raster.js";

/** @typedef {import("./raster.js").Raster} Raster */

/** The usable range of M10, in thousandths. */
const CODES = { first: 10_000, last: 22_040 };

/**
 * @param {Raster} raster
 * @param {string} quantity
 * @param {number} g
 * @returns {{label: string, of: (m10: number) => number, low: number, high: number, ends: string[]}}
 */
function scaleOf({ model, m10Range, sample }, quantity, g) {
  if (sample) {
    return { label: sample.label, of: (value) => value / 10 - 1, low: 0, high: 1, ends: ["0%", "100%"] };
  }
  if (quantity === "completeness") {
    const label = `Completeness at G = ${g.toFixed(2)}`;
    return { label, of: (m10) => completeness(model, g, m10), low: 0, high: 1, ends: ["0%", "100%"] };
  }
  const of = (/** @type {number} */ m10) => (quantity === "m10" ? m10 : limitingMagnitude(model, m10));
  const [low, high] = m10Range.map((m10) => of(Math.min(m10, CODES.last / 1000)));
  const label = quantity === "m10" ? "M10" : "G at 50% completeness";
  return { label, of, low, high, ends: [`≤ ${low.toFixed(2)}`, `≥ ${high.toFixed(2)}`] };
}

/**
 * As a canvas holds a colour: red in the lowest byte.
 * @param {number} rgb
 */
function opaque(rgb) {
  return 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

/**
 * @param {string} id
 * @param {number} width
 * @param {Uint32Array<ArrayBuffer>} colours
 */
function fill(id, width, colours) {
  const image = new ImageData(new Uint8ClampedArray(colours.buffer), width);
  const canvas = Object.assign(find(id, HTMLCanvasElement), { width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/**
 * Works out the colour of each M10 once, so that the slider is quick.
 * @param {Raster} raster
 * @param {string} quantity
 * @param {number} g
 */
export function paint(raster, quantity, g) {
  const { label, of, low, high, ends } = scaleOf(raster, quantity, g);
  const colours = Uint32Array.from(raster.colours, opaque);
  const byCode = new Uint32Array(CODES.last + 1);
  byCode[OFF_THE_SKY] = 0;
  byCode[HOLE] = opaque(raster.holeColour);
  for (let code = CODES.first; code <= CODES.last; code++) {
    const fraction = Math.max(0, Math.min(1, (of(code / 1000) - low) / (high - low)));
    byCode[code] = colours[Math.round(fraction * (colours.length - 1))];
  }
  const image = new Uint32Array(raster.pixels.length);
  for (let i = 0; i < image.length; i++) {
    image[i] = byCode[raster.pixels[i]];
  }
  fill("sky-colours", raster.view.width, image);
  fill("bar-colours", colours.length, colours);
  say("bar-label", label);
  say("bar-low", ends[0]);
  say("bar-high", ends[1]);
}

/**
 * @param {HTMLElement} element
 * @param {import("./projection.js").Place} place
 * @param {import("./projection.js").View} view
 */
export function put(element, [x, y], { width, height }) {
  element.style.left = `${(100 * x) / width}%`;
  element.style.top = `${(100 * y) / height}%`;
  return element;
}

/** @param {Raster} raster */
export function drawOverlay({ view, lines, labels, rings, isSimulated }) {
  const graticule = find("sky-lines", SVGElement);
  graticule.setAttribute("viewBox", `0 0 ${view.width} ${view.height}`);
  graticule.replaceChildren(...lines.map((line) => svg("polyline", { points: line.join(" ") })));
  find("sky-labels", HTMLElement).replaceChildren(
    ...labels.map(({ text, place, edge }) => put(html("span", { className: edge }, text), place, view)),
    ...rings.map((place) => put(html("span", { className: "ring" }), place, view)),
  );
  find("sky-simulated", HTMLElement).hidden = !isSimulated;
}
