// A subsample in place of the map: the sliders of its bins, and its curve at one position.

import { axes, BOX } from "./chart.js";
import { find, say, svg } from "./dom.js";
import { Latest, request } from "./service.js";

/**
 * @typedef {import("./coordinates.js").Position} Position
 * @typedef {{name: string, bin: number, edges: number[]}} Axis
 * @typedef {{from: number, to: number, n: number, k: number, fraction: number, low: number, high: number}} Step
 * @typedef {{g: Axis, colour?: Axis, position: Position, steps: Step[]}} Reading as SampleRequest.java sends it
 * @typedef {{parameters: Record<string, string>, label: string}} Choice a sample in one of its bins
 */

export class Subsample {
  #select = find("sample", HTMLSelectElement);
  #g = find("sample-g", HTMLInputElement);
  #colour = find("sample-colour", HTMLInputElement);
  #requests = new Latest();
  #name = "";
  /** @type {?Reading} */
  #reading = null;

  /**
   * @param {(position: ?Position) => void} onSample takes the position from which to start, or null for the map
   * @param {() => void} onBin
   */
  start(onSample, onBin) {
    this.#select.addEventListener("change", () => this.#choose(this.#select.value, onSample));
    for (const slider of [this.#g, this.#colour]) {
      slider.addEventListener("input", () => this.#show());
      slider.addEventListener("change", onBin);
    }
  }

  /** @returns {?Choice} */
  choice() {
    if (!this.#reading) {
      return null;
    }
    const { g, colour } = this.#reading;
    /** @type {Record<string, string>} */
    const parameters = { sample: this.#name, g: `${g.edges[this.#g.valueAsNumber]}` };
    const bins = [binOf(g, this.#g)];
    if (colour) {
      parameters.colour = `${colour.edges[this.#colour.valueAsNumber]}`;
      bins.push(binOf(colour, this.#colour));
    }
    return { parameters, label: `Fraction at ${bins.join(", ")}` };
  }

  /** @param {Position} position */
  read([ra, dec]) {
    const parameters = { ...this.choice()?.parameters, ra: ra.toFixed(9), dec: dec.toFixed(9) };
    this.#fetch(parameters, (reading) => {
      this.#reading = reading;
      this.#show();
    });
  }

  /**
   * @param {string} name
   * @param {(position: ?Position) => void} onSample
   */
  #choose(name, onSample) {
    const accept = (/** @type {?Reading} */ reading) => {
      this.#name = name;
      this.#reading = reading;
      find("explorer", HTMLElement).classList.toggle("of-a-sample", reading !== null);
      setSlider(this.#g, reading?.g);
      setSlider(this.#colour, reading?.colour);
      this.#show();
      onSample(reading?.position ?? null);
    };
    if (name) {
      this.#fetch({ sample: name }, accept);
    } else {
      this.#requests.stop();
      accept(null);
    }
  }

  /**
   * @param {Record<string, string>} parameters
   * @param {(reading: Reading) => void} accept
   */
  #fetch(parameters, accept) {
    // A sample that is still on its way must not give way to a position in the one before it.
    if (parameters.sample !== this.#select.value) {
      return;
    }
    this.#requests.run(
      async (signal) => accept(await (await request(`sample?${new URLSearchParams(parameters)}`, { signal })).json()),
      (words) => {
        this.#select.value = this.#name;
        say("sky-fault", `The sample could not be read: ${words}`);
      },
    );
  }

  #show() {
    if (!this.#reading) {
      return;
    }
    const { g, colour, steps } = this.#reading;
    const bin = this.#g.valueAsNumber;
    const step = steps.find(({ from }) => from === g.edges[bin]);
    const percent = (/** @type {number} */ p) => (100 * p).toFixed(1);
    say("sample-g-value", binOf(g, this.#g));
    say("sample-colour-value", colour ? binOf(colour, this.#colour) : "");
    say("fraction", step ? `${percent(step.fraction)}%` : "–");
    say("interval", step ? `${percent(step.low)}–${percent(step.high)}%` : "–");
    say("counts", step ? `${step.k} of ${step.n} parent rows are selected.` : "The sample has no value in this bin.");
    drawSteps(steps, g.edges, (g.edges[bin] + g.edges[bin + 1]) / 2);
  }
}

/**
 * @param {Axis} axis
 * @param {HTMLInputElement} slider
 */
function binOf({ name, edges }, { valueAsNumber: bin }) {
  return `${name} = ${edges[bin]} to ${edges[bin + 1]}`;
}

/**
 * @param {HTMLInputElement} slider
 * @param {Axis} [axis]
 */
function setSlider(slider, axis) {
  slider.closest("label")?.classList.toggle("unused", !axis);
  if (axis) {
    slider.max = `${axis.edges.length - 2}`;
    slider.valueAsNumber = axis.bin;
  }
}

/**
 * @param {Step[]} steps
 * @param {number[]} edges
 * @param {number} g
 */
function drawSteps(steps, edges, g) {
  const { x, y, marks } = axes(edges[0], edges[edges.length - 1]);
  const bands = steps.map(({ from, to, low, high }) => `M${x(from)} ${y(low)}H${x(to)}V${y(high)}H${x(from)}Z`);
  const levels = steps.map(
    ({ from, to, fraction }, i) => `${steps[i - 1]?.to === from ? "L" : "M"}${x(from)} ${y(fraction)}H${x(to)}`,
  );
  find("sample-curve", SVGElement).replaceChildren(
    ...marks,
    svg("path", { class: "interval", d: bands.join("") }),
    svg("path", { class: "chosen", d: `M${x(g)} ${BOX.top}V${BOX.bottom}` }),
    svg("path", { class: "fraction", d: levels.join("") }),
  );
}
