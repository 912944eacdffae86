import { lotText } from "./freight.js";
import { settingsDeed } from "./site-changes.js";
import { count, moreOrFewer, pallets, some } from "./words.js";

/** What an event did, for a list of changes. @param {DockEvent} event @param {Zone} zone @param {DockEvent} [replaced] */
export function deed(event, zone, replaced) {
  const {
    type,
    site,
    truck,
    truckId,
    door,
    start,
    arrival,
    from,
    until,
    correctedTime,
    workers = 0,
    loads = [],
  } = event;
  const part = (/** @type {string} */ word, /** @type {string | undefined} */ time) =>
    time ? ` ${word} ${zone.when(Date.parse(time))}` : "";
  const span = part("from", from) + part("until", until);
  const really = part("on", correctedTime);
  /** @type {Record<string, string>} */
  const deeds = {
    "site-configured": site && replaced?.site ? settingsDeed(replaced.site, site) : "Set the site's doors and settings",
    "truck-announced": `Booked ${truck?.id}${part("for", truck?.arrival)}`,
    "eta-updated": `Gave ${truckId} a new ETA${part("of", arrival)}`,
    "truck-arrived": `Reported that ${truckId} arrived${really}`,
    "truck-docked": `Reported that ${truckId} docked at ${door}${really}`,
    "truck-departed": `Reported that ${truckId} left${really}`,
    "truck-cancelled": `Cancelled ${truckId}`,
    "truck-pinned": `Pinned ${truckId}${door ? ` at ${door}` : ""}${part("for", start)}`,
    "truck-unpinned": `Unpinned ${truckId}`,
    "door-closed": `Closed ${door}${span}`,
    "door-reopened": `Reopened ${door}${span}`,
    "crew-changed": `Changed the crew: ${moreOrFewer(workers)}${span}`,
    "loads-cleared": clearing(event),
    "loads-fixed": loads.length
      ? `Set what is fixed to ${truckId}${listed(loads)}`
      : `Lifted all that was fixed to ${truckId}`,
    "truck-loaded": `Reported that ${truckId} took ${count(pallets(loads), "pallet")}${listed(loads)}`,
    "event-retracted": "Took back a change that is not on record",
  };
  return deeds[type] ?? type;
}

/** @param {DockEvent} event */
function clearing({ truckId, to, destination }) {
  const target = to ?? destination;
  const which = `${truckId ? ` from ${truckId}` : ""}${target ? ` for ${target}` : ""}`;
  return `Cleared ${which ? "the" : "all"} pallets${which} that ${destination ? "waited on the floor" : "were left behind"}`;
}

/** @param {Take[]} loads */
function listed(loads) {
  return loads.length ? `: ${some(loads.map((load) => `${load.units} ${lotText(load)}`))}` : "";
}

/** Whether a retraction takes back the event at the end of its chain, or restores it. Undefined if a link is not known.
 * @param {Change} retraction @param {Map<string, DockEvent>} events by id */
export function takesBack({ event, retracted }, events) {
  /** @type {string | undefined} */
  let target = event.eventId;
  for (let links = 0; target !== undefined && links <= events.size; links++) {
    if (target === retracted?.id) {
      return links % 2 === 0;
    }
    target = events.get(target)?.eventId;
  }
  return undefined;
}
