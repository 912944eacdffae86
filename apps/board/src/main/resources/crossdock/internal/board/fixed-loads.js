import { Actions } from "./actions.js";
import { call, route } from "./api.js";
import { lotKey, lotText, ofLot } from "./freight.js";
import { count, pallets } from "./words.js";

/** So many pallets of a lot are to be fixed on a truck. @typedef {Lot & {truckId: string, units: number}} Fix */

/**
 * An event states all that is fixed on a truck. So this starts from the trucks as they are now, and keeps what someone
 * else has fixed meanwhile. For the same reason it is undone by the opposite change, and not by a retraction.
 * @param {Site} site @param {(trucks: Map<string, Truck>) => Fix[]} decide gives at most one for each truck
 * @returns {Promise<import("./outcomes.js").Sent>}
 */
async function changeFixes(site, decide) {
  /** @type {Fleet} */
  const fleet = await call(route(site.id, "/trucks"));
  const trucks = new Map(fleet.trucks.map((truck) => [truck.id, truck]));
  const fixes = decide(trucks);
  const events = fixes.map(({ truckId, ...load }) => {
    const truck = trucks.get(truckId);
    if (!truck) {
      throw new Error(`${truckId} is no longer on the board.`);
    }
    const others = (truck.fixedLoads ?? []).filter((each) => lotKey(each) !== lotKey(load));
    return { truckId, loads: load.units > 0 ? [...others, load] : others };
  });
  const before = fixes.map((fix) => ({ ...fix, units: fixedOn(trucks.get(fix.truckId), fix) }));
  const sent = await new Actions(site, Date.parse(fleet.now)).send("loads-fixed", ...events);
  return { ...sent, takeBack: () => changeFixes(site, (latest) => unlessChanged(latest, fixes, before)) };
}

/** @param {Map<string, Truck>} trucks @param {Fix[]} made @param {Fix[]} opposite */
function unlessChanged(trucks, made, opposite) {
  const clash = made.find((fix) => trucks.has(fix.truckId) && fixedOn(trucks.get(fix.truckId), fix) !== fix.units);
  if (clash) {
    throw new Error(`Nothing is undone, as someone has changed what ${clash.truckId} takes ${lotText(clash)} again.`);
  }
  return opposite;
}

/** @param {Truck | undefined} truck @param {Lot} lot */
function fixedOn(truck, lot) {
  return pallets(ofLot(truck?.fixedLoads, lot));
}

/** Lets the plan choose again. @param {Site} site @param {string} truckId @param {Lot} lot */
export function liftFix(site, truckId, { from, destination }) {
  return changeFixes(site, () => [{ truckId, from, destination, units: 0 }]);
}

/** Fixes pallets of a move to a truck. If the move is fixed there already, only so many of it stay fixed.
 * @param {Dock} dock @param {Move} move @param {string} truckId @param {number} units */
export function fixLoad(dock, move, truckId, units) {
  const lot = { from: move.from, destination: move.destination };
  const holder = move.hold === "fixed" ? move.to : undefined;
  return changeFixes(dock.site, (trucks) => {
    if (holder !== undefined && fixedOn(trucks.get(holder), lot) < move.units) {
      throw new Error(`Someone has just changed what ${holder} takes ${lotText(lot)}. Look at it again.`);
    }
    /** @param {string} id @param {number} more @returns {Fix} */
    const by = (id, more) => ({ truckId: id, ...lot, units: fixedOn(trucks.get(id), lot) + more });
    const fix = by(truckId, holder === truckId ? units - move.units : units);
    const fixes = holder === undefined || holder === truckId ? [fix] : [by(holder, -units), fix];
    refuseDoubles(dock, trucks, lot, fixes);
    refuseOverload(trucks, fix);
    return fixes;
  });
}

/** @param {Dock} dock @param {Map<string, Truck>} trucks @param {Lot} lot @param {Fix[]} fixes */
function refuseDoubles(dock, trucks, lot, fixes) {
  const all = pallets(ofLot(dock.moves.get(lot.from), lot));
  const elsewhere = [...trucks.values()]
    .filter((truck) => !truck.loaded && !truck.departedAt && !fixes.some(({ truckId }) => truckId === truck.id))
    .map((truck) => ({ truckId: truck.id, units: fixedOn(truck, lot) }))
    .filter(({ units }) => units > 0);
  if (pallets([...elsewhere, ...fixes]) > all) {
    const holders = [...trucks.values()].filter((truck) => fixedOn(truck, lot) > 0);
    const list = holders.map((truck) => `${fixedOn(truck, lot)} on ${truck.id}`).join(", ");
    throw new Error(`Of the ${count(all, "pallet")} ${lotText(lot)}, too many are fixed already: ${list}.`);
  }
}

/** What the plan chose makes way, but not what is booked or fixed on the truck. @param {Map<string, Truck>} trucks @param {Fix} fix */
function refuseOverload(trucks, fix) {
  const truck = trucks.get(fix.truckId);
  const booked = [...trucks.values()].flatMap(({ loads = [] }) => loads.filter(({ to }) => to === fix.truckId));
  const room = (truck?.capacity ?? Infinity) - pallets([...booked, ...(truck?.fixedLoads ?? [])]);
  const more = fix.units - fixedOn(truck, fix);
  if (more > Math.max(0, room)) {
    throw new Error(
      `${fix.truckId} has room for ${count(Math.max(0, room), "more pallet")} beside those that are booked or fixed on it.`,
    );
  }
}
