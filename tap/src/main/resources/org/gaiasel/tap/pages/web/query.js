// The ADQL box.

import { showForClients } from "./clients.js";
import { find, html, say } from "./dom.js";
import { locate, tableOf } from "./results.js";
import { Latest, readResult, sync } from "./service.js";

const ROWS_SHOWN = 200;
const SAVING_MILLIS = 60_000;

export class QueryBox {
  #form = find("query-form", HTMLFormElement);
  #adql = find("adql", HTMLTextAreaElement);
  #examples = find("examples", HTMLSelectElement);
  #upload = find("upload", HTMLInputElement);
  #run = find("run", HTMLButtonElement);
  #stop = find("stop", HTMLButtonElement);
  #fault = find("query-fault", HTMLElement);
  #result = find("result", HTMLElement);
  #requests = new Latest();

  start() {
    this.#describeQuery();
    this.#examples.addEventListener("change", () => {
      this.#adql.value = this.#examples.value;
      this.#describeQuery();
    });
    this.#adql.addEventListener("input", () => this.#describeQuery());
    this.#adql.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.#form.requestSubmit(this.#run);
      }
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send(/** @type {HTMLButtonElement} */ (event.submitter ?? this.#run));
    });
    find("run-example", HTMLButtonElement).addEventListener("click", () => this.#runFirstExample());
    this.#stop.addEventListener("click", () => {
      this.#requests.stop();
      this.#finish("Stopped.");
    });
  }

  #runFirstExample() {
    this.#adql.value = this.#adql.defaultValue;
    this.#describeQuery();
    find("query", HTMLElement).scrollIntoView();
    this.#run.focus({ preventScroll: true });
    // On a phone the result starts below the screen.
    this.#send(this.#run, () => this.#result.scrollIntoView({ block: "nearest" }));
  }

  /** An example that has been edited is no longer the chosen one, so that it can be chosen again. */
  #describeQuery() {
    const example = [...this.#examples.options].find(({ value }) => value === this.#adql.value);
    this.#examples.selectedIndex = example?.index ?? 0;
    say("example-description", example?.dataset.description ?? "");
    find("upload-label", HTMLElement).hidden = !this.#needsUpload();
    showForClients(this.#adql.value, this.#needsUpload());
  }

  #needsUpload() {
    return /\bTAP_UPLOAD\b/i.test(this.#adql.value);
  }

  /**
   * @param {HTMLButtonElement} button
   * @param {() => void} [whenShown]
   */
  #send(button, whenShown) {
    const adql = this.#adql.value;
    const parameters = { QUERY: adql, FORMAT: button.value };
    const upload = this.#needsUpload() ? this.#upload.files?.[0] : undefined;
    this.#fault.replaceChildren();
    this.#stop.hidden = false;
    say("query-status", "Running…");
    this.#requests.run(
      async (signal) => {
        if (button === this.#run) {
          this.#clearResult();
          const started = performance.now();
          const response = await sync({ ...parameters, MAXREC: `${ROWS_SHOWN}` }, signal, upload);
          this.#showResult(await readResult(response), performance.now() - started);
          whenShown?.();
        } else {
          await this.#save(await sync(parameters, signal, upload));
        }
      },
      (words) => this.#showFault(words, adql),
    );
  }

  #clearResult() {
    this.#result.hidden = true;
    this.#result.replaceChildren();
    say("query-warning", "");
  }

  /**
   * @param {import("./service.js").Result} result
   * @param {number} millis
   */
  #showResult(result, millis) {
    const failure = result.info.find(({ name, value }) => name === "QUERY_STATUS" && value === "ERROR");
    if (failure) {
      throw new Error(failure.text ?? "the query failed");
    }
    const isCut = result.info.some(({ name, value }) => name === "QUERY_STATUS" && value === "OVERFLOW");
    const rows = result.data.length === 1 ? "1 row" : `${result.data.length} rows`;
    const took = `in ${(millis / 1000).toFixed(2)} s.`;
    const simulated = result.info.filter(({ name }) => name === "gaiasel_simulated").map(({ value }) => value);
    const warnings = result.info.filter(({ name }) => name === "warning").map(({ value, text }) => text ?? value);
    const label = simulated.length > 0 ? [`SIMULATED, and not the real sky: ${simulated.join(", ")}.`] : [];
    say("query-warning", [...label, ...warnings].join(" "));
    this.#result.replaceChildren(tableOf(result));
    this.#result.hidden = false;
    this.#finish(isCut ? `The first ${rows}, ${took} There are more: download them.` : `${rows} ${took}`);
  }

  /** @param {Response} response */
  async #save(response) {
    const name = /filename=(.*)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "result";
    const href = URL.createObjectURL(await response.blob());
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), SAVING_MILLIS);
    this.#finish(`Downloaded ${name}.`);
  }

  /**
   * @param {string} words
   * @param {string} adql as it was sent
   */
  #showFault(words, adql) {
    const place = locate(words, adql);
    this.#clearResult();
    this.#fault.replaceChildren(html("p", {}, words), place?.excerpt ?? "");
    this.#finish("");
    if (place && adql === this.#adql.value) {
      this.#adql.setSelectionRange(place.start, place.end);
      this.#adql.focus();
    }
  }

  /** @param {string} status */
  #finish(status) {
    if (document.activeElement === this.#stop) {
      this.#run.focus();
    }
    this.#stop.hidden = true;
    say("query-status", status);
  }
}
