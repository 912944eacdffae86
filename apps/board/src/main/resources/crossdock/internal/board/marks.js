import { h } from "preact";
import { gauge } from "./fullness.js";
import { icon } from "./icons.js";
import { capital, duration } from "./words.js";
import { MINUTE } from "./zone.js";

/** @typedef {import("./icons.js").IconName} IconName */

/** @type {Partial<Record<IconName, string>>} */
const NAMES = {
  risk: "Connection at risk",
  arrived: "In the yard",
  presumed: "At its door by the plan",
  changed: "Just changed",
  drop: "Drop trailer",
  kept: "Keeps its door",
  trailer: "Unloaded, then loaded",
};

/** What sets a stay apart. Each mark has an icon and a word, so that none rests on colour.
 * @param {Stay} stay @param {boolean} changed @returns {IconName[]} */
export function marksOf(stay, changed) {
  /** @type {(IconName | false | undefined)[]} */
  const marks = [
    stay.late && "late",
    Boolean(stay.detentionMinutes) && "detention",
    stay.presumed && stay.status === "docked" ? "presumed" : stay.status,
    stay.atRisk && "risk",
    stay.pinned && "pinned",
    stay.booking?.drop && "drop",
    stay.booking?.keepsDoor && "kept",
    stay.trailer !== undefined && "trailer",
    changed && "changed",
  ];
  return marks.filter((mark) => !!mark);
}

/** @param {IconName} mark */
function markName(mark) {
  return NAMES[mark] ?? capital(mark);
}

/** @param {Dock} dock @param {Stay} stay @param {IconName} mark */
export function markText(dock, stay, mark) {
  if (mark === "detention") {
    return `${duration(Number(stay.detentionMinutes) * MINUTE)} detention`;
  }
  if (mark === "trailer") {
    return stay.direction === "inbound" ? `Loaded next as ${stay.trailer}` : `Trailer of ${stay.trailer}`;
  }
  if (mark === "departed" && stay.presumed) {
    return "Departed by the plan";
  }
  return mark === "late" && stay.late ? `${duration(stay.late.periods * dock.period)} late` : markName(mark);
}

/** @param {IconName} mark */
function swatch(mark) {
  return h("span", null, h("span", { class: `swatch ${mark}` }, icon(mark)), markName(mark));
}

/** Marks that many sites never have are explained only where they occur. @param {Dock} dock @param {...Children} more */
export function legend(dock, ...more) {
  const stays = [...dock.stays.values()];
  /** @type {IconName[]} */
  const marks = [
    "inbound",
    "outbound",
    "arrived",
    "presumed",
    "docked",
    "late",
    "detention",
    "overdue",
    "pinned",
    "drop",
    "kept",
    "changed",
    "departed",
  ];
  return h(
    "div",
    { class: "legend" },
    marks.map(swatch),
    stays.some((stay) => stay.atRisk) && swatch("risk"),
    stays.some((stay) => stay.trailer !== undefined) && swatch("trailer"),
    stays.some((stay) => stay.capacity !== undefined) && h("span", null, gauge({ units: 2, capacity: 3 }), "How full"),
    h("span", null, h("span", { class: "swatch closure" }), "Closed"),
    h("span", null, h("span", { class: "window" }), "Arrival to due"),
    h("span", null, h("span", { class: "window hard" }), "Hard deadline"),
    more,
  );
}
