// The columns of an archive's tables, each fetched when its table is first opened.

import { html } from "./dom.js";
import { request } from "./service.js";

/** @param {HTMLDetailsElement} table */
async function fill(table) {
  const list = table.querySelector("dl");
  try {
    const response = await request(`../tables/${encodeURIComponent(table.dataset.table ?? "")}`, {});
    const columns = new DOMParser().parseFromString(await response.text(), "text/xml").querySelectorAll("column");
    list?.replaceChildren(...Array.from(columns).flatMap(describe));
  } catch (fault) {
    list?.replaceChildren(html("dd", {}, fault instanceof Error ? fault.message : "the columns cannot be fetched"));
  }
}

/** @param {Element} column */
function describe(column) {
  /** @param {string} part */
  const text = (part) => column.querySelector(part)?.textContent ?? "";
  return [html("dt", {}, html("code", {}, text("name")), ` ${text("unit")}`), html("dd", {}, text("description"))];
}

export function fillTablesWhenOpened() {
  for (const table of document.querySelectorAll("details")) {
    if (table.dataset.table) {
      table.addEventListener("toggle", () => fill(table), { once: true });
    }
  }
}
