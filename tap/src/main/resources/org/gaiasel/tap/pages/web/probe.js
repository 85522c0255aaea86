// What the map says of one position: M10, two figures and the curve.

import { axes, BOX } from "./chart.js";
import { toGalactic } from "./coordinates.js";
import { find, say, svg } from "./dom.js";
import { completeness, limitingMagnitude } from "./model.js";
import { Latest, readResult, sync } from "./service.js";

/** @typedef {{model: import("./model.js").Model, m10: number}} Reading */

/** So that a key held down makes one request. */
const SETTLING_MILLIS = 80;
const FAINTEST = 23;

export class Probe {
  #requests = new Latest();
  /** @type {?Reading} */
  #reading = null;
  #g = NaN;

  /**
   * Asks the same function that a query would.
   * @param {import("./raster.js").Raster} raster
   * @param {import("./coordinates.js").Position} position
   */
  read({ map, model }, position) {
    const [ra, dec] = position;
    const call = `gaiasel_m10(${ra.toFixed(9)}, ${dec.toFixed(9)}, '${map.replaceAll("'", "''")}')`;
    this.#requests.run(
      async (signal) => {
        await new Promise((resolve) => setTimeout(resolve, SETTLING_MILLIS));
        const query = { QUERY: `SELECT TOP 1 ${call} FROM gaiasel.maps`, FORMAT: "json" };
        const value = (await readResult(await sync(query, signal))).data[0][0];
        const reading = value === null ? null : { model, m10: Number(value) };
        this.#show(position, reading, remarkOn(reading));
      },
      (words) => this.#show(position, null, `M10 could not be read: ${words}`),
    );
  }

  /** @param {number} g */
  setMagnitude(g) {
    this.#g = g;
    const reading = this.#reading;
    say("m10", reading ? reading.m10.toFixed(3) : "–");
    say("completeness-label", `At G = ${g.toFixed(2)}`);
    say("completeness", reading ? `${(100 * completeness(reading.model, g, reading.m10)).toFixed(1)}%` : "–");
    say("limit", reading ? limitingMagnitude(reading.model, reading.m10).toFixed(2) : "–");
    drawCurve(reading, g);
  }

  /**
   * @param {import("./coordinates.js").Position} position
   * @param {?Reading} reading
   * @param {string} remark
   */
  #show(position, reading, remark) {
    const [ra, dec, l, b] = [...position, ...toGalactic(position)].map((angle) => angle.toFixed(3));
    say("place", `ra ${ra}, dec ${dec}; l ${l}, b ${b}`);
    say("remark", remark);
    this.#reading = reading;
    this.setMagnitude(this.#g);
  }
}

/** @param {?Reading} reading */
function remarkOn(reading) {
  if (!reading) {
    return "The map has no value here.";
  }
  const { m10Min, m10Max } = reading.model;
  const isCalibrated = reading.m10 >= m10Min && reading.m10 <= m10Max;
  return isCalibrated ? "" : `The model was calibrated only for M10 from ${m10Min.toFixed(2)} to ${m10Max.toFixed(2)}.`;
}

/**
 * @param {?Reading} reading
 * @param {number} g
 */
function drawCurve(reading, g) {
  const brightest = Math.min(15, Math.floor(reading?.m10 ?? FAINTEST) - 2);
  const { x, y, marks } = axes(brightest, FAINTEST);
  if (reading) {
    const point = (/** @type {number} */ at) => [x(at), y(completeness(reading.model, at, reading.m10))];
    const points = Array.from({ length: 40 * (FAINTEST - brightest) + 1 }, (_, i) => point(brightest + i / 40));
    const [cx, cy] = point(g);
    marks.push(
      svg("path", { class: "area", d: `M${points.join(" ")}V${BOX.bottom}H${BOX.left}` }),
      svg("path", { class: "chosen", d: `M${cx} ${BOX.top}V${BOX.bottom}` }),
      svg("polyline", { class: "completeness", points: points.join(" ") }),
      svg("circle", { cx, cy, r: 5 }),
    );
  }
  find("curve", SVGElement).replaceChildren(...marks);
}
