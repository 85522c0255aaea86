// Requests to the service that sent this page.

/**
 * @typedef {string | boolean | null | unknown[]} Value A number is held as its text.
 * @typedef {{name: string, datatype: string, arraysize: ?string, unit: ?string, description: ?string}} Column
 * @typedef {{metadata: Column[], data: Value[][], info: {name: string, value: string, text: ?string}[]}} Result
 */

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Fails with the service's own words.
 * @param {string} path from this script, so that it holds under any prefix
 * @param {RequestInit} options
 */
export async function request(path, options) {
  const response = await fetch(new URL(path, import.meta.url), options);
  if (response.ok) {
    return response;
  }
  const votable = new DOMParser().parseFromString(await response.text(), "text/xml");
  const words = votable.querySelector('INFO[value="ERROR"]')?.textContent;
  throw new Error(words ?? `the service answered with status ${response.status}`);
}

/**
 * @param {Record<string, string>} parameters
 * @param {AbortSignal} signal
 * @param {File} [upload] becomes TAP_UPLOAD.t1
 */
export function sync(parameters, signal, upload) {
  const fields = new URLSearchParams({ LANG: "ADQL", ...parameters });
  const form = new FormData();
  if (upload) {
    for (const [name, value] of fields) {
      form.append(name, value);
    }
    form.append("UPLOAD", "t1,param:file");
    form.append("file", upload);
  }
  return request("../sync", { method: "POST", body: upload ? form : fields, signal });
}

/**
 * Keeps numbers as they were written, since a double cannot hold a source_id.
 * @param {Response} response in JSON
 * @returns {Promise<Result>}
 */
export async function readResult(response) {
  const text = await response.text();
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
}

/** Tasks of which only the newest matters: starting one stops the one before. */
export class Latest {
  #current = new AbortController();

  /**
   * @param {(signal: AbortSignal) => Promise<void>} task
   * @param {(words: string) => void} onFault
   */
  async run(task, onFault) {
    this.stop();
    this.#current = new AbortController();
    const { signal } = this.#current;
    try {
      await task(signal);
    } catch (fault) {
      if (!signal.aborted) {
        const isBroken = fault instanceof TypeError || !(fault instanceof Error);
        onFault(isBroken ? "the service cannot be reached, or broke off its answer" : fault.message);
      }
    }
  }

  stop() {
    this.#current.abort();
  }
}
