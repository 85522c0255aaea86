import { find } from "./dom.js";
import { Explorer } from "./explorer.js";
import { QueryBox } from "./query.js";
import { fillTablesWhenOpened } from "./tables.js";

const CONFIRMING_MILLIS = 2000;

/**
 * Browsers give the clipboard only to secure pages. Elsewhere the text is selected, for the reader to copy.
 * @param {HTMLButtonElement} button
 */
async function copy(button) {
  const source = find(button.dataset.copies ?? "", HTMLElement);
  try {
    await navigator.clipboard.writeText(source instanceof HTMLInputElement ? source.value : source.textContent);
    button.textContent = "Copied";
  } catch {
    if (source instanceof HTMLInputElement) {
      source.select();
    } else {
      getSelection()?.selectAllChildren(source);
    }
    button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), CONFIRMING_MILLIS);
}

for (const button of document.querySelectorAll("button")) {
  if (button.dataset.copies) {
    button.addEventListener("click", () => copy(button));
  }
}
new QueryBox().start();
fillTablesWhenOpened();
if (document.getElementById("explorer")) {
  new Explorer().start();
}
