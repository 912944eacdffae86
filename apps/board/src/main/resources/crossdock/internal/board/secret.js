import { h } from "preact";
import { report } from "./notices.js";
import { busyButton } from "./ui.js";

/** Text that the gateway gives only once. A page without TLS has no clipboard, and the text is then selected for the user to copy.
 * @param {string} label @param {string} text */
export function shownOnce(label, text) {
  const onFocus = (/** @type {Event} */ { target }) => /** @type {HTMLInputElement} */ (target).select();
  return h(
    "div",
    { class: "shown-once" },
    h("input", { readOnly: true, value: text, "aria-label": label, onFocus }),
    navigator.clipboard && busyButton("Copy", () => report(navigator.clipboard.writeText(text), "Copied.")),
  );
}
