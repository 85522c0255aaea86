// The sky and its controls.

import { fromGalactic, parsePosition } from "./coordinates.js";
import { find, html, say } from "./dom.js";
import { drawOverlay, paint, put } from "./painting.js";
import { Probe } from "./probe.js";
import { projectionOf } from "./projection.js";
import { fetchRaster } from "./raster.js";
import { Latest } from "./service.js";
import { Subsample } from "./subsample.js";

/**
 * @typedef {import("./coordinates.js").Position} Position
 * @typedef {import("./projection.js").Field} Field
 * @typedef {import("./raster.js").Raster} Raster
 */

const RADIUS = { least: 0.01, first: 30, step: 3 };
const MOST_PIXELS = 1400;
const NARROW = 560;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Explorer {
  #sky = find("sky", HTMLElement);
  #map = find("map", HTMLSelectElement);
  #quantity = find("quantity", HTMLSelectElement);
  #frame = find("frame", HTMLSelectElement);
  #g = find("g", HTMLInputElement);
  #patches = find("patches", HTMLSelectElement);
  #typed = find("position", HTMLInputElement);
  #probe = new Probe();
  #subsample = new Subsample();
  #requests = new Latest();
  /** @type {?Raster} */
  #raster = null;
  /** @type {?Field} What is to be shown, which the raster may not show yet. */
  #field = null;
  #position = fromGalactic([1, -4]); // Baade's window

  start() {
    this.#map.addEventListener("change", () => this.#show(this.#field));
    this.#frame.addEventListener("change", () => this.#show(this.#field));
    this.#quantity.addEventListener("change", () => this.#paint());
    this.#g.addEventListener("input", () => {
      this.#quantity.value = "completeness";
      this.#paint();
    });
    this.#patches.addEventListener("change", () => this.#visit(this.#raster?.patches[this.#patches.selectedIndex - 1]));
    this.#sky.addEventListener("click", (event) => this.#click(event));
    this.#sky.addEventListener("dblclick", () => this.#zoomIn());
    this.#sky.addEventListener("keydown", (event) => this.#press(event));
    find("zoom-in", HTMLElement).addEventListener("click", () => this.#zoomIn());
    find("zoom-out", HTMLElement).addEventListener("click", () => this.#zoomOut());
    find("whole-sky", HTMLElement).addEventListener("click", () => this.#show(null));
    find("position-form", HTMLElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.#chooseTyped();
    });
    this.#subsample.start(
      (position) => {
        this.#position = position ?? this.#position;
        this.#typed.value = "";
        this.#show(null);
      },
      () => {
        this.#show(this.#field);
        this.#subsample.read(this.#position);
      },
    );
    this.#paint();
    this.#show(null);
  }

  /** @param {?Field} field */
  #show(field) {
    this.#field = field;
    this.#patches.selectedIndex = field && this.#raster ? 1 + this.#raster.patches.indexOf(field) : 0;
    const width = Math.min(MOST_PIXELS, 100 * Math.ceil((this.#sky.clientWidth * devicePixelRatio + 1) / 100));
    const height = field && this.#sky.clientWidth < NARROW ? width : width / 2;
    const view = { frame: this.#frame.value, field, width, height };
    this.#sky.setAttribute("aria-busy", "true");
    this.#requests.run(
      async (signal) => this.#accept(await fetchRaster(this.#map.value, view, signal, this.#subsample.choice())),
      (words) => {
        this.#map.value = this.#raster?.map ?? this.#map.value;
        this.#finish(`The sky could not be drawn: ${words}`);
      },
    );
  }

  /** @param {Raster} raster */
  #accept(raster) {
    const isAnotherMap =
      raster.map !== this.#raster?.map || raster.sample?.parameters.sample !== this.#raster.sample?.parameters.sample;
    this.#raster = raster;
    this.#paint();
    drawOverlay(raster);
    this.#mark();
    this.#finish("");
    if (isAnotherMap) {
      this.#introduce(raster);
    }
  }

  /** @param {string} fault */
  #finish(fault) {
    say("sky-fault", fault);
    this.#sky.setAttribute("aria-busy", "false");
  }

  /**
   * Leads to the cells of a map that covers little.
   * @param {Raster} raster
   */
  #introduce({ patches, isOnePatch, sample }) {
    const names = patches.map(({ centre: [ra, dec] }) => `ra ${ra.toFixed(2)}, dec ${dec.toFixed(2)}`);
    this.#patches.replaceChildren(...["Go to a patch", ...names].map((name) => html("option", {}, name)));
    this.#patches.hidden = patches.length === 0;
    if (isOnePatch && !sample) {
      this.#visit(patches[0]);
      return;
    }
    if (isOnePatch) {
      this.#show(patches[0]);
    } else if (patches.length > 0 && this.#field) {
      this.#show(null);
    }
    this.#choose(this.#position);
  }

  /** @param {Field} [patch] */
  #visit(patch) {
    if (patch) {
      this.#show(patch);
      this.#enter(patch.centre);
    }
  }

  #paint() {
    const g = this.#g.valueAsNumber;
    say("g-value", g.toFixed(2));
    this.#probe.setMagnitude(g);
    if (this.#raster) {
      paint(this.#raster, this.#quantity.value, g);
    }
  }

  /**
   * The view follows a position that leaves it.
   * @param {Position} position
   */
  #choose(position) {
    this.#position = position;
    if (this.#raster) {
      this.#probe.read(this.#raster, position);
      if (this.#raster.sample) {
        this.#subsample.read(position);
      }
      if (!this.#mark() && this.#field && this.#field === this.#raster.view.field) {
        this.#show({ centre: position, radius: this.#field.radius });
      }
    }
  }

  /** Returns whether the marker is in view. */
  #mark() {
    if (!this.#raster) {
      return false;
    }
    const { view } = this.#raster;
    const [x, y] = projectionOf(view).place(this.#position);
    const marker = put(find("sky-marker", HTMLElement), [x, y], view);
    marker.hidden = !(x >= 0 && x <= view.width && y >= 0 && y <= view.height);
    return !marker.hidden;
  }

  #chooseTyped() {
    try {
      this.#choose(parsePosition(this.#typed.value));
      say("position-fault", "");
    } catch (fault) {
      say("position-fault", /** @type {Error} */ (fault).message);
    }
  }

  /** @param {import("./projection.js").Place} place */
  #choosePlace(place) {
    const position = this.#raster && projectionOf(this.#raster.view).position(place);
    if (position) {
      this.#enter(position);
    }
  }

  /** @param {Position} position */
  #enter(position) {
    this.#typed.value = position.map((angle) => angle.toFixed(4)).join(" ");
    this.#chooseTyped();
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const box = this.#sky.getBoundingClientRect();
    const scale = (this.#raster?.view.width ?? 0) / box.width;
    this.#choosePlace([scale * (event.clientX - box.left), scale * (event.clientY - box.top)]);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const arrow = ARROWS[event.key];
    if (!this.#raster || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (arrow) {
      const { view } = this.#raster;
      const [x, y] = projectionOf(view).place(this.#position);
      const step = view.height / (event.shiftKey ? 10 : 100);
      this.#choosePlace([x + step * arrow[0], y + step * arrow[1]]);
    } else if (event.key === "+" || event.key === "=") {
      this.#zoomIn();
    } else if (event.key === "-") {
      this.#zoomOut();
    } else {
      return;
    }
    event.preventDefault();
  }

  #zoomIn() {
    const radius = this.#field ? Math.max(RADIUS.least, this.#field.radius / RADIUS.step) : RADIUS.first;
    this.#show({ centre: this.#position, radius });
  }

  #zoomOut() {
    const radius = (this.#field?.radius ?? Infinity) * RADIUS.step;
    this.#show(radius < 2 * RADIUS.first ? { centre: this.#position, radius } : null);
  }
}
