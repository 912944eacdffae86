import { covers } from "./dock.js";

/** @typedef {{from?: Stay, to?: Stay, units: number}} Flow storage is the end without a stay */

/** The pallets that are on the move at this time, and those that lie in storage. @param {Dock} dock @param {number} time */
export function flowsAt(dock, time) {
  /** @type {Map<string, Flow>} */
  const flows = new Map();
  let stored = 0;
  /** @param {Stay | undefined} from @param {Stay | undefined} to @param {number} units */
  function add(from, to, units) {
    const key = `${from?.row} ${to?.row}`;
    flows.set(key, { from, to, units: units + (flows.get(key)?.units ?? 0) });
  }
  for (const move of dock.plan.moves) {
    const feeder = dock.stays.get(move.from);
    const taker = move.toDoor === undefined ? undefined : dock.stays.get(move.to);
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
    } else if (taker === undefined || time < taker.from) {
      stored += move.units;
    }
  }
  return { flows: [...flows.values()], stored };
}
