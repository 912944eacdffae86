import { h } from "preact";
import { icon } from "./icons.js";
import { capital, duration } from "./words.js";

/** @typedef {import("./icons.js").IconName} IconName */

/** What sets a stay apart. Each mark has an icon, a style and a word, so that none rests on colour.
 * @param {Stay} stay @param {boolean} changed @returns {IconName[]} */
export function marksOf(stay, changed) {
  /** @type {(IconName | false | undefined)[]} */
  const marks = [stay.late && "late", stay.status, stay.pinned && "pinned", changed && "changed"];
  return marks.filter((mark) => !!mark);
}

/** @param {IconName} mark */
function markName(mark) {
  return (
    /** @type {Record<string, string>} */ ({ arrived: "In the yard", changed: "Just changed" })[mark] ?? capital(mark)
  );
}

/** @param {Dock} dock @param {Stay} stay @param {IconName} mark */
export function markText(dock, stay, mark) {
  return mark === "late" && stay.late ? `${duration(stay.late.periods * dock.period)} late` : markName(mark);
}

export function legend() {
  /** @type {IconName[]} */
  const marks = ["inbound", "outbound", "arrived", "docked", "late", "overdue", "pinned", "changed", "departed"];
  return h(
    "div",
    { class: "legend" },
    marks.map((mark) => h("span", null, h("span", { class: `swatch ${mark}` }, icon(mark)), markName(mark))),
    h("span", null, h("span", { class: "swatch closure" }), "Closed"),
    h("span", null, h("span", { class: "window" }), "Arrival to due"),
  );
}
