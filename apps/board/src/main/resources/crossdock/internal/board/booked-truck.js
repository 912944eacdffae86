import { happenedAt, standingEvents } from "./audit.js";
import { BETWEEN_VISITS, whereabouts } from "./dock.js";
import { faultAt, typedList } from "./forms.js";
import { destinationsOf } from "./freight.js";
import { iso } from "./zone.js";

/** @param {string | undefined} choice */
export function directionOf(choice) {
  return choice === "inbound" ? "inbound" : "outbound";
}

/** The truck that the booking form describes. @param {import("./forms.js").Entries} entries @param {Dock} dock @param {number} now @returns {Truck} */
export function truckOf(entries, dock, now) {
  const { zone, trucks } = dock;
  const id = entries.text("id") ?? "";
  const known = trucks.get(id);
  // One that has left is listed while its freight waits, and may come again meanwhile.
  if (known && !(known.departedAt && known.loads?.some((load) => load.destination !== undefined))) {
    throw faultAt("id", `${id} is booked already.`);
  }
  const arrival = entries.arrival(zone, now);
  const due = entries.time("due", zone);
  const strictness = /** @type {Truck["dueIs"]} */ (entries.text("dueIs"));
  const keepsDoor = entries.text("keepsDoor") !== undefined;
  if (due === undefined && (keepsDoor || strictness)) {
    throw faultAt(
      "due",
      `A truck ${keepsDoor ? "that keeps its door" : `with a ${strictness} deadline`} needs a due time.`,
    );
  }
  if (due !== undefined && due <= arrival) {
    throw faultAt("due", "The truck must be due to leave after it arrives.");
  }
  return {
    id,
    direction: directionOf(entries.text("direction")),
    arrival: iso(arrival),
    due: due === undefined ? undefined : iso(due),
    dueIs: strictness,
    keepsDoor,
    drop: entries.text("drop") !== undefined,
    detentionPerHour: entries.number("detentionPerHour"),
    freeMinutes: entries.number("freeMinutes"),
    handlingMinutes: entries.number("handlingMinutes"),
    workers: entries.number("workers"),
    storagePerUnitHour: entries.number("storagePerUnitHour"),
    carrier: entries.text("carrier"),
    reference: entries.text("reference"),
    requires: typedList(entries.text("requires") ?? ""),
    loads: loadsOf(entries, dock, now),
    ...haulOf(entries, dock),
  };
}

/** @param {import("./forms.js").Entries} entries @param {Dock} dock */
function haulOf(entries, { trucks }) {
  const after = entries.text("after");
  const rival = after && [...trucks.values()].find((truck) => truck.after === after);
  if (rival) {
    throw faultAt("after", `${rival.id} reloads that trailer already.`);
  }
  if (after && trucks.get(after)?.direction === "outbound") {
    throw faultAt("after", `${after} is an outbound truck. Name the inbound truck that brings the trailer.`);
  }
  const destinations = entries.text("destinations");
  return {
    destinations: destinations ? typedList(destinations) : undefined,
    capacity: entries.number("capacity"),
    after,
  };
}

/** Why a truck on the board can take no loads, if it cannot. @param {Dock} dock @param {string} id @param {number} now */
export function whyNoTaker(dock, id, now) {
  const [truck, stay] = [dock.trucks.get(id), dock.stays.get(id)];
  if (truck?.direction === "inbound") {
    return `${id} is an inbound truck, and takes no loads.`;
  }
  return truck?.departedAt || (stay && whereabouts(dock, stay, now) === "gone") ? hasLeft(id) : undefined;
}

/** @param {string} id */
function hasLeft(id) {
  return `${id} has left, and takes no more loads.`;
}

/** @param {import("./forms.js").Entries} entries @param {Dock} dock @param {number} now */
function loadsOf(entries, dock, now) {
  const [kinds, names] = [entries.all("kind"), entries.all("to")];
  return entries.all("units").flatMap((typed, row) => {
    const [kind, name, units] = [kinds[row], names[row], Number(typed)];
    if (kind === "stock" || !(name || typed)) {
      return typed ? { units } : [];
    }
    const named = kind === "truck";
    if (!name || !typed) {
      const target = named ? "outbound truck" : "destination";
      throw faultAt(name ? "units" : "to", `Each load needs both its ${target} and its pallets.`, row);
    }
    const obstacle = named ? whyNoTaker(dock, name, now) : whyNoDestination(dock, name);
    if (obstacle) {
      throw faultAt("to", obstacle, row);
    }
    return named ? { to: name, units } : { destination: name, units };
  });
}

/** @param {Dock} dock @param {string} name */
function whyNoDestination(dock, name) {
  if (dock.trucks.has(name) && !destinationsOf(dock).includes(name)) {
    return `${name} is a truck. To book a load on it, choose "On a named truck".`;
  }
  return dock.site.costs.missedPerUnit === undefined
    ? 'A load by destination needs a price for "Leaving a pallet behind", under Settings.'
    : undefined;
}

/** Empty rows are not sent, so a load's number need not be its row's. @type {import("./forms.js").Locate} */
export function locateLoad(steps, entries) {
  const [list, load, name] = steps.slice(-3);
  const filledRows = entries.all("units").flatMap((units, row) => (units ? row : []));
  return list === "loads"
    ? { name: name === "destination" ? "to" : String(name), index: filledRows[Number(load)] }
    : undefined;
}

/** A truck goes from the board soon after it leaves, and would then pass for one that is yet to be booked.
 * @param {import("./forms.js").Entries} entries @param {Dock} dock @param {Truck} feeder */
export async function refuseForgottenTakers(entries, dock, feeder) {
  const since = Date.parse(feeder.arrival) - BETWEEN_VISITS;
  for (const [row, to] of entries.all("to").entries()) {
    const events =
      to && entries.all("kind")[row] === "truck" && !dock.trucks.has(to) ? await standingEvents(dock.site.id, to) : [];
    if (events.some((event) => event.type === "truck-departed" && happenedAt(event) > since)) {
      throw faultAt("to", hasLeft(to), row);
    }
  }
}
