// What a query gives: a table, or a fault shown at its place.

import { html } from "./dom.js";

const PLACE = /^line (\d+), column (\d+): /;
const TOKEN = /^(?:\w+|'[^']*'|"[^"]*"|.)?/u;
const CONTEXT = 160;
const NUMERIC = ["unsignedByte", "short", "int", "long", "float", "double"];

/** @param {import("./service.js").Result} result */
export function tableOf({ metadata, data }) {
  const classes = metadata.map(({ datatype, arraysize }) => (NUMERIC.includes(datatype) && !arraysize ? "number" : ""));
  const heads = metadata.map(({ name, unit, description }, i) =>
    html("th", { scope: "col", className: classes[i], title: description ?? "" }, name, html("small", {}, unit ?? "")),
  );
  const rows = data.map((row) =>
    html("tr", {}, ...row.map((value, i) => html("td", { className: classes[i] }, textOf(value)))),
  );
  return html("table", {}, html("thead", {}, html("tr", {}, ...heads)), html("tbody", {}, ...rows));
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function textOf(value) {
  return Array.isArray(value) ? `[${value.map(textOf).join(", ")}]` : String(value ?? "");
}

/**
 * Returns the word that a fault points at, and its line with the word marked; or null if it names no place.
 * @param {string} words
 * @param {string} adql
 */
export function locate(words, adql) {
  const [, line, column] = PLACE.exec(words) ?? [];
  const lines = adql.split("\n");
  const text = lines[Number(line) - 1];
  if (text === undefined) {
    return null;
  }
  // The service counts characters, of which some take two places in a JavaScript string.
  const before = Array.from(text)
    .slice(0, Number(column) - 1)
    .join("");
  const token = TOKEN.exec(text.slice(before.length))?.[0] ?? "";
  const after = text.slice(before.length + token.length);
  const start = lines.slice(0, Number(line) - 1).reduce((sum, earlier) => sum + earlier.length + 1, before.length);
  const excerpt = html("pre", {}, before.slice(-CONTEXT), html("mark", {}, token || " "), after.slice(0, CONTEXT));
  return { start, end: start + token.length, excerpt };
}
