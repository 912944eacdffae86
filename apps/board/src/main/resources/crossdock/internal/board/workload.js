import { overlap, spanOf } from "./spans.js";
import { amount, count } from "./words.js";

/** @param {NonNullable<Plan["workload"]>} workload @returns {Record<Resource, Level[]>} */
export function levelsOf({ crew, floor, floorUnits }) {
  return {
    crew: crew.map((step) => ({ ...spanOf(step), needed: step.needed, limit: step.available })),
    floor: floor.map((step) => ({ ...spanOf(step), needed: step.units, limit: floorUnits })),
  };
}

/** The levels that touch a span, with those in which nothing is needed, which a plan leaves out.
 * @param {Dock} dock @param {Resource} resource @param {Span} span @returns {Level[]} */
export function levelsIn({ plan, workload }, resource, span) {
  const limit = resource === "floor" ? plan.workload?.floorUnits : undefined;
  /** @type {Level[]} */
  const levels = [];
  let from = -Infinity;
  for (const level of [...(workload?.[resource] ?? []), { from: Infinity, until: Infinity, needed: 0 }]) {
    if (from < level.from && overlap({ from, until: level.from }, span)) {
      levels.push({ from, until: level.from, needed: 0, limit });
    }
    if (overlap(level, span)) {
      levels.push(level);
    }
    from = level.until;
  }
  return levels;
}

/** @param {Dock} dock @param {Resource} resource @param {number} time */
export function levelAt(dock, resource, time) {
  return levelsIn(dock, resource, { from: time, until: time + 1 })[0];
}

/** @param {Level} level */
export function excessOf({ needed, limit = Infinity }) {
  return Math.max(0, needed - limit);
}

/** As in "5 workers needed, 4 available: 1 short". @param {Resource} resource @param {Level} level */
export function levelText(resource, level) {
  const { needed, limit } = level;
  const excess = excessOf(level);
  const [use, supply, lack] =
    resource === "crew"
      ? [`${count(needed, "worker")} needed`, `${amount(limit ?? 0)} available`, "short"]
      : [count(needed, "pallet"), `room for ${amount(limit ?? 0)}`, "too many"];
  return use + (limit === undefined ? "" : `, ${supply}`) + (excess ? `: ${amount(excess)} ${lack}` : "");
}

/** @param {Shortage} shortage */
export function shortageText({ resource, size, available }) {
  return resource === "crew"
    ? `up to ${count(size, "worker")} short, with ${amount(available)} available`
    : `up to ${count(size, "pallet")} too many, with room for ${amount(available)}`;
}

/** Only pallets that were left behind lie without an end. @param {Zone} zone @param {Span} span @param {number} [beside] */
export function untilCleared(zone, span, beside) {
  return zone.span(span, beside) + (span.until === Infinity ? " until cleared" : "");
}

/** The chosen shortage as the present plan has it, which may have moved or ended it. @param {Dock} dock @param {Chosen} chosen */
export function chosenShortage({ shortages }, { shortage }) {
  return shortage && shortages.find((each) => each.resource === shortage.resource && overlap(each, shortage));
}

/** As in "unloaded by 2 workers, 06:00 – 06:30". A plan of an older release does not say.
 * @param {Dock} dock @param {Stay} stay @param {number} [beside] */
export function workText({ zone }, { direction, workers, work, from, until }, beside) {
  const times = work.from === from && work.until === until ? "" : `, ${zone.span(work, beside)}`;
  const hands = workers ? `by ${count(workers, "worker")}` : "without the crew";
  return workers === undefined ? undefined : `${direction === "inbound" ? "unloaded" : "loaded"} ${hands}${times}`;
}
