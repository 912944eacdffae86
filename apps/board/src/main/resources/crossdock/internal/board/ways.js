import { h } from "preact";
import { whereabouts } from "./dock.js";
import { icon } from "./icons.js";
import { pallets } from "./words.js";

/** A paper's words for a move from door to door, and for where other pallets wait. With `since`, it also says when a
 * truck that takes pallets directly comes to its door, if that is later.
 * @typedef {{direct: string, store: string, since?: number}} Words */

/** The last cells of a truck's line on paper: its pallets, where they go or come from, and a box to tick. One that has
 * left has no work, and no count: a site drops its loads as their other trucks are forgotten.
 * @param {Dock} dock @param {Stay} stay @param {number | undefined} now @param {Words} words @returns {Children[]} */
export function workCells(dock, stay, now, words) {
  const hasLeft = whereabouts(dock, stay, now ?? -Infinity) === "gone";
  const left = stay.status === "departed" && !stay.presumed ? "It has left." : "By the plan, it has left.";
  const work = hasLeft ? ["–", left] : (stay.direction === "inbound" ? unloading : loading)(dock, stay, words);
  return [...work, h("span", { class: "tick-box" }, hasLeft && icon("departed"))];
}

/** As in "6 for Lyon". @param {Move} move */
function lot({ units, destination }) {
  return destination === undefined ? String(units) : `${units} for ${destination}`;
}

/** All that it brings must come off, also what then has no truck. @param {Dock} dock @param {Stay} stay @param {Words} words */
function unloading(dock, { truck }, { direct, store, since = Infinity }) {
  const moves = (dock.moves.get(truck) ?? []).filter((move) => move.from === truck);
  const ways = moves.map((move) => {
    const { units, route, to, toDoor } = move;
    if (to === undefined) {
      return route === "stock" ? way(`${units} to stock`) : exception(`${lot(move)} to ${store}: no truck yet`);
    }
    if (route === "direct") {
      const docks = dock.stays.get(to)?.from ?? since;
      return way(
        `${lot(move)} ${direct}to ${toDoor} (${to}${docks > since ? `, from ${dock.zone.when(docks, since)}` : ""})`,
      );
    }
    if (toDoor !== undefined) {
      return way(`${lot(move)} to ${store} (${to})`);
    }
    return dock.plan.missed?.some((load) => load.from === truck && load.to === to)
      ? exception(`${units} to ${store}, left behind: not for loading on ${to}`)
      : way(`${lot(move)} to ${store} (${to}, no door yet)`);
  });
  return [pallets(moves), ways];
}

/** @param {Dock} dock @param {Stay} stay @param {Words} words */
function loading(dock, { truck, capacity }, { direct, store }) {
  const moves = (dock.moves.get(truck) ?? []).filter((move) => move.toDoor !== undefined);
  const ways = [
    moves.map((move) => {
      const source = move.route === "direct" ? `${direct}from ${move.fromDoor}` : `from ${store}`;
      return way(`${lot(move)} ${source} (${move.from}${move.hold === "reported" ? ", loaded" : ""})`);
    }),
    dock.plan.missed
      ?.filter((load) => load.to === truck)
      .map(({ units, from }) => exception(`Leaves without ${units} from ${from}`)),
  ];
  return [[pallets(moves), capacity !== undefined && h("small", null, `of ${capacity}`)], ways];
}

/** Where an outbound truck goes. @param {Stay} stay */
export function destinationsNote({ destinations }) {
  return destinations && h("small", null, `To ${destinations.join(", ")}`);
}

/** @param {string} text */
function way(text) {
  return h("span", { class: "way" }, text);
}

/** @param {string} text */
export function exception(text) {
  return h("b", { class: "undone" }, text);
}
