import { isAtDoor, placesOf, stayOf, whereabouts } from "./dock.js";

/** A move of freight by destination. @typedef {Move & {destination: string}} Freight */

/** @typedef {"coming" | "floor" | "aboard"} Stage */

/**
 * All that is planned for a destination.
 * @typedef {object} Lane
 * @property {string} destination
 * @property {Record<Stage, Freight[]>} moves
 * @property {Missed[]} truckless with the freight of inbound trucks that have no door
 * @property {Stay[]} trucks those that go there and have not left, the next to leave first
 */

/** @param {Move} move @returns {move is Freight} */
export function isFreight(move) {
  return move.destination !== undefined;
}

/** Pallets of one truck for one destination are alike. @param {Lot} lot */
export function lotKey({ from, destination }) {
  return JSON.stringify([from, destination]);
}

/** @template {Lot} T @param {T[] | undefined} loads @param {Lot} lot */
export function ofLot(loads, lot) {
  return (loads ?? []).filter(({ from, destination }) => from === lot.from && destination === lot.destination);
}

/** As in "from IN-1 for Lyon". @param {Lot} lot */
export function lotText({ from, destination }) {
  return `from ${from}${destination === undefined ? "" : ` for ${destination}`}`;
}

/** Its truck, its destination, or stock. @param {{to?: string, destination?: string}} load */
export function targetOf({ to, destination }) {
  return to ?? destination ?? "stock";
}

/** Where its pallets are. Without a present, none has come. @param {Dock} dock @param {Move} move @param {number} [now] @returns {Stage} */
export function stageOf(dock, { from, to, toDoor, hold }, now = -Infinity) {
  const [feeder, taker] = [stayOf(dock, from), toDoor === undefined ? undefined : stayOf(dock, to)];
  if (hold === "loaded" || hold === "reported" || (taker && whereabouts(dock, taker, now) === "gone")) {
    return "aboard";
  }
  const unloaded = feeder?.status === "departed" || (isAtDoor(dock, feeder, now) && Number(feeder?.work.until) <= now);
  return unloaded ? "floor" : "coming";
}

/** Those that the site's trucks name, in order. @param {Dock} dock */
export function destinationsOf({ plan, trucks }) {
  const names = [...trucks.values()].flatMap(placesOf);
  return [...new Set([...names, ...plan.moves.filter(isFreight).map((move) => move.destination)])].sort((one, other) =>
    one.localeCompare(other, "en", { numeric: true }),
  );
}

/** By destination, in order. @param {Dock} dock @param {number} [now] @returns {Map<string, Lane>} */
export function lanesOf(dock, now = -Infinity) {
  /** @type {Map<string, Lane>} */
  const lanes = new Map();
  for (const destination of destinationsOf(dock)) {
    lanes.set(destination, { destination, moves: { coming: [], floor: [], aboard: [] }, truckless: [], trucks: [] });
  }
  for (const move of dock.plan.moves.filter(isFreight)) {
    lanes.get(move.destination)?.moves[stageOf(dock, move, now)].push(move);
  }
  for (const load of truckless(dock)) {
    lanes.get(load.destination ?? "")?.truckless.push(load);
  }
  for (const stay of [...dock.stays.values()].sort((one, other) => one.until - other.until)) {
    if (whereabouts(dock, stay, now) !== "gone") {
      stay.destinations?.forEach((destination) => lanes.get(destination)?.trucks.push(stay));
    }
  }
  return lanes;
}

/** The freight by destination that leaves on no truck. @param {Dock} dock */
export function truckless({ plan }) {
  return (plan.missed ?? []).filter((load) => load.to === undefined);
}

/** The loads that do not leave on the truck that they name. @param {Dock} dock */
export function missedByTruck({ plan }) {
  return (plan.missed ?? []).filter((load) => load.to !== undefined);
}

/** The trucks that share pallets or a trailer with the chosen one, or that serve the chosen destination.
 * @param {Dock} dock @param {Chosen} chosen */
export function partnersOf(dock, { truck = "", destination }) {
  if (destination !== undefined) {
    return [...dock.trucks.values()].filter((each) => placesOf(each).includes(destination)).map(({ id }) => id);
  }
  return [stayOf(dock, truck)?.trailer, ...(dock.moves.get(truck) ?? []).flatMap(({ from, to }) => [from, to])];
}
