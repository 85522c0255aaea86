// M10 in each pixel of a view, as SkyRaster.java sends it.

import { request } from "./service.js";

/**
 * @typedef {import("./projection.js").Field} Field
 * @typedef {import("./projection.js").Place} Place
 * @typedef {import("./projection.js").View} View
 *
 * @typedef {object} Raster
 * @property {string} map
 * @property {?import("./subsample.js").Choice} sample what it shows in place of the map
 * @property {View} view
 * @property {Uint16Array} pixels row by row: M10 in thousandths, or 10,000 times one more than a fraction; or OFF_THE_SKY or HOLE
 * @property {boolean} isSimulated
 * @property {import("./model.js").Model} model
 * @property {number[]} m10Range
 * @property {number[]} colours as 0xRRGGBB, from low to high
 * @property {number} holeColour
 * @property {number[][]} lines of the graticule: x, y, x, y...
 * @property {{text: string, place: Place, edge: string}[]} labels
 * @property {Field[]} patches
 * @property {boolean} isOnePatch whether the map is better seen close up
 * @property {Place[]} rings around the patches that are too small to see
 */

export const OFF_THE_SKY = 0;
export const HOLE = 1;

/**
 * @param {string} map
 * @param {View} view
 * @param {AbortSignal} signal
 * @param {?import("./subsample.js").Choice} sample
 * @returns {Promise<Raster>}
 */
export async function fetchRaster(map, view, signal, sample = null) {
  const { frame, field, width, height } = view;
  const parameters = new URLSearchParams({ map, frame, width: `${width}`, height: `${height}`, ...sample?.parameters });
  if (field) {
    parameters.set("field", [...field.centre, field.radius].join(" "));
  }
  const bytes = await (await request(`sky?${parameters}`, { signal })).arrayBuffer();
  const pixels = new Uint16Array(bytes, 0, width * height);
  return { ...JSON.parse(new TextDecoder().decode(bytes.slice(pixels.byteLength))), map, sample, view, pixels };
}
