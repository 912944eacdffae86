import { stayOf } from "./dock.js";
import { covers } from "./spans.js";
import { pallets } from "./words.js";
import { levelAt } from "./workload.js";

/** @typedef {{from?: Stay, to?: Stay, units: number}} Flow storage is the end without a stay */

/** The pallets that are on the move at this time. @param {Dock} dock @param {number} time */
export function flowsAt(dock, time) {
  /** @type {Map<string, Flow>} */
  const flows = new Map();
  /** @param {Stay | undefined} from @param {Stay | undefined} to @param {number} units */
  function add(from, to, units) {
    const key = `${from?.row} ${to?.row}`;
    flows.set(key, { from, to, units: units + (flows.get(key)?.units ?? 0) });
  }
  for (const move of dock.plan.moves) {
    const feeder = stayOf(dock, move.from);
    const taker = move.toDoor === undefined ? undefined : stayOf(dock, move.to);
    if (feeder === undefined || time < feeder.from) {
      continue;
    }
    if (move.route === "direct") {
      if (covers(feeder, time) && covers(taker, time)) {
        add(feeder, taker, move.units);
      }
    } else if (covers(feeder, time)) {
      add(feeder, undefined, move.units);
    } else if (covers(taker, time)) {
      add(undefined, taker, move.units);
    }
  }
  return [...flows.values()];
}

/** As the plan counts them. One of an older release does not, and then its moves tell.
 * @param {Dock} dock @param {number} time @returns {Level} */
export function storedAt(dock, time) {
  if (dock.workload) {
    return levelAt(dock, "floor", time);
  }
  const begins = (/** @type {string | undefined} */ truck) => stayOf(dock, truck)?.from ?? Infinity;
  const lying = dock.plan.moves.filter(
    ({ route, from, to, toDoor }) =>
      route === "storage" && covers({ from: begins(from), until: toDoor === undefined ? Infinity : begins(to) }, time),
  );
  return { from: time, until: time, needed: pallets(lying) };
}
