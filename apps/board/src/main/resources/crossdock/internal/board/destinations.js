import { h } from "preact";
import { truckless } from "./freight.js";
import { briefFullness, gauge } from "./fullness.js";
import { destinationLink, MoveTable, truckName } from "./move-table.js";
import { clearButton } from "./shortages.js";
import { closeButton, facts, table, truckLink } from "./ui.js";
import { amount, count, pallets } from "./words.js";

const NEXT_TRUCKS = 3;

/** @typedef {import("./freight.js").Lane} Lane */
/** @typedef {import("./move-table.js").PanelProps} PanelProps */

/** What waits for each destination, and the trucks that come for it.
 * @param {PanelProps & {lanes: Map<string, Lane>, chosen: Chosen, found?: Set<string>}} props */
export function Destinations(props) {
  const { lanes, now, chosen, choose, found } = props;
  const columns = ["Destination", now !== undefined && "On the floor", comingWord(now), "No truck", "Next trucks"];
  /** @param {Lane} lane */
  const isFound = ({ moves, trucks }) =>
    !found ||
    trucks.some(({ truck }) => found.has(truck)) ||
    [...moves.floor, ...moves.coming].some(({ from }) => found.has(from));
  /** @param {Lane} lane */
  const cells = (lane) => [
    destinationLink(lane.destination, choose),
    figure(lane.moves.floor),
    figure(lane.moves.coming),
    lane.truckless.length > 0 ? h("b", { class: "lacking" }, figure(lane.truckless)) : "–",
    nextTrucks(props, lane.trucks),
  ];
  const looks = (/** @type {number} */ column) => (column > 0 && column < columns.length - 1 ? "number" : undefined);
  return h(
    "section",
    { class: "destinations", style: { "--columns": columns.filter(Boolean).length }, "aria-label": "Destinations" },
    h(
      "table",
      null,
      h("caption", null, "Pallets by destination"),
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          columns.map((name, column) => name && h("th", { class: looks(column) }, name)),
        ),
      ),
      h(
        "tbody",
        null,
        [...lanes.values()].filter(isFound).map((lane) =>
          h(
            "tr",
            { key: lane.destination, "aria-current": lane.destination === chosen.destination },
            cells(lane).map((cell, column) => columns[column] && h("td", { class: looks(column) }, cell)),
          ),
        ),
      ),
    ),
  );
}

/** @param {number} [now] */
function comingWord(now) {
  return now === undefined ? "Coming" : "Still to come";
}

/** @param {{units: number}[]} loads */
function figure(loads) {
  return loads.length > 0 ? amount(pallets(loads)) : "–";
}

/** @param {PanelProps} props @param {Stay[]} trucks */
function nextTrucks({ dock, now, choose }, trucks) {
  return h(
    "div",
    { class: "next-trucks" },
    trucks
      .slice(0, NEXT_TRUCKS)
      .map((stay) =>
        h(
          "span",
          { key: stay.truck },
          truckLink(stay.truck, choose),
          h("small", null, `leaves ${dock.zone.when(stay.until, now)} · ${briefFullness(stay)}`),
          gauge(stay),
        ),
      ),
    trucks.length > NEXT_TRUCKS && h("small", null, `and ${trucks.length - NEXT_TRUCKS} more`),
    trucks.length === 0 && h("small", null, "None has a door"),
  );
}

/** @param {PanelProps & {lane: Lane}} props */
export function DestinationPanel(props) {
  const { dock, now, choose, actions, lane } = props;
  const { destination, moves, trucks } = lane;
  /** @param {Move} move */
  const lead = ({ from, to }) => [
    truckName(props, from),
    h("small", null, to === undefined ? h("b", { class: "lacking" }, "No truck") : ["on ", truckName(props, to)]),
  ];
  /** @param {string} title @param {Move[]} some */
  const list = (title, some) =>
    some.length > 0 && [
      h("h3", null, title, h("span", { class: "aside" }, count(pallets(some), "pallet"))),
      h(MoveTable, { ...props, heading: "From", moves: some, lead, today: now }),
    ];
  return h(
    "section",
    { class: "panel", "aria-label": "Destination" },
    h(
      "header",
      null,
      h("h2", null, destination),
      closeButton(() => choose({})),
    ),
    facts([
      ["No truck", lane.truckless.length > 0 && h("b", { class: "lacking" }, count(pallets(lane.truckless), "pallet"))],
      ["Loaded", moves.aboard.length > 0 && count(pallets(moves.aboard), "pallet")],
    ]),
    moves.floor.length + moves.coming.length === 0 && h("p", { class: "hint" }, "No freight waits for it."),
    list("On the floor", moves.floor),
    actions && moves.floor.length > 0 && clearing(actions, lane),
    list(comingWord(now), moves.coming),
    h("h3", null, "Next trucks"),
    trucks.length === 0
      ? h("p", { class: "hint" }, "No truck with a door goes there.")
      : table(
          ["Truck", "Leaves", ">Pallets"],
          trucks.map((stay) => [truckLink(stay.truck, choose), dock.zone.when(stay.until, now), briefFullness(stay)]),
        ),
  );
}

/** A clearing takes all that one truck brought, whichever trucks it is planned on. @param {Actions} actions @param {Lane} lane */
function clearing(actions, { destination, moves: { floor } }) {
  const feeders = [...new Set(floor.map(({ from }) => from))];
  /** @param {string} [truckId] */
  function line(truckId) {
    const some = floor.filter(({ from }) => truckId === undefined || from === truckId);
    const what = `${truckId ? "" : "all "}${count(pallets(some), "pallet")}${truckId ? ` from ${truckId}` : ""}`;
    const fields = { truckId, destination };
    return h("li", { key: truckId }, clearButton(actions, `Clear ${what}`, fields, `${what} for ${destination}`));
  }
  return h(
    "details",
    { class: "clearing" },
    h("summary", null, "Clear freight that has gone another way"),
    h("ul", null, feeders.map(line), feeders.length > 1 && line()),
  );
}

/** By destination. @param {Dock} dock @param {number} [now] @returns {ConcernGroup} */
export function trucklessConcerns(dock, now) {
  const all = truckless(dock);
  /** @type {Map<string, Missed[]>} */
  const places = new Map(all.map(({ destination = "" }) => [destination, []]));
  all.forEach((load) => places.get(load.destination ?? "")?.push(load));
  return {
    title: "Freight without a truck",
    urgent: true,
    total: count(pallets(all), "pallet"),
    concerns: [...places].map(([destination, loads]) => {
      const others = loads.some(({ reason }) => reason !== loads[0].reason) ? ", among other reasons" : "";
      return {
        place: { label: destination, chosen: { destination } },
        text: `${count(pallets(loads), "pallet")}: ${dock.zone.brief(loads[0].reason, now)}${others}`,
        trucks: [...new Set(loads.map(({ from }) => from))].filter((truck) => dock.trucks.has(truck)),
      };
    }),
  };
}
