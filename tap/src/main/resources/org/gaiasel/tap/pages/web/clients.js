// The lines to paste into TOPCAT and Python, which follow the query in the box.

import { say } from "./dom.js";

/**
 * @param {string} adql
 * @param {boolean} needsUpload
 */
export function showForClients(adql, needsUpload) {
  say("topcat-query", adql);
  // Python must not take a backslash for an escape, nor three quotes for the end of its string.
  say("python-query", adql.replace(/\\|"(?="")/g, "\\$&"));
  say("python-upload", needsUpload ? ', uploads={"t1": open("my-stars.csv", "rb")}' : "");
}
