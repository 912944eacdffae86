import { h } from "preact";
import { stayOf } from "./dock.js";
import { liftButton } from "./fix-form.js";
import { ofLot } from "./freight.js";
import { fullness, gauge } from "./fullness.js";
import { destinationLink, MoveTable, truckName } from "./move-table.js";
import { count, pallets } from "./words.js";

/** @typedef {import("./move-table.js").PanelProps & {truck: Truck, today?: number}} LoadsProps */

/** What a truck brings or takes. A load has a move only if its feeder has a stay, so the others are taken from the bookings.
 * @param {LoadsProps} props */
export function TruckLoads(props) {
  const { dock, truck, choose } = props;
  const inbound = truck.direction === "inbound";
  const stay = stayOf(dock, truck.id);
  const moves = dock.moves.get(truck.id) ?? [];
  const unmoved = (inbound ? [truck] : [...dock.trucks.values()])
    .filter(({ id }) => !dock.moves.has(id))
    .flatMap(({ id, loads = [] }) => loads.map((load) => ({ ...load, from: id })))
    .filter(({ to }) => inbound || to === truck.id);
  /** @param {Lot & {to?: string}} load */
  function lead({ from, to, destination }) {
    const place = destination !== undefined && h("small", null, "for ", destinationLink(destination, choose));
    if (!inbound || to !== undefined) {
      return [truckName(props, inbound ? String(to) : from), place];
    }
    return place ? [h("b", { class: "lacking" }, "No truck"), place] : "Stock";
  }
  const more = [
    ...unmoved.map((load) => [
      lead(load),
      ["Not planned", !stayOf(dock, load.from) && h("small", null, `${load.from} has no door yet`)],
      load.units,
    ]),
    ...brokenFixes(props, moves).map(({ load, kept }) => [
      lead(load),
      [
        h("b", { class: "lacking" }, `${load.units - kept} fixed, but not kept`),
        props.actions && h("span", { class: "row-deeds" }, liftButton(props.actions, truck.id, load)),
      ],
      "–",
    ]),
  ];
  const total = fullness(stay) ?? count(pallets([...moves, ...unmoved]), "pallet");
  const isEmpty = moves.length + more.length === 0;
  return [
    (!isEmpty || fullness(stay)) && h("h3", null, "Loads", h("span", { class: "aside" }, total)),
    gauge(stay),
    isEmpty
      ? h("p", { class: "hint" }, "It has no loads.")
      : h(MoveTable, { ...props, heading: inbound ? "To" : "From", moves, lead, more }),
  ];
}

/** Once it has left, or its load is reported, a fix no longer matters. @param {LoadsProps} props @param {Move[]} moves */
function brokenFixes({ dock, truck }, moves) {
  const settled = truck.loaded || stayOf(dock, truck.id)?.status === "departed";
  return (settled ? [] : (truck.fixedLoads ?? []))
    .map((load) => ({ load, kept: pallets(ofLot(moves, load)) }))
    .filter(({ load, kept }) => kept < load.units);
}
