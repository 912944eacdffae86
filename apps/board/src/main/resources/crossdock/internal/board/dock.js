import { money } from "./costs.js";
import { spanOf } from "./spans.js";
import { occurrences } from "./weekly.js";
import { levelsOf } from "./workload.js";
import { DAY, HOUR, MINUTE, Zone } from "./zone.js";

/** Ids are used again. What a truck did this long before it is expected belongs to an earlier visit. */
export const BETWEEN_VISITS = 12 * HOUR;

/** Freight may wait for days, and keeps its truck in the plan. This long after it left, the truck is no longer drawn. */
const BYGONE_AFTER = 12 * HOUR;

/** The three may be a moment apart, so a stay can lack its truck, and one without its door is left out.
 * @param {Site} site @param {Plan} plan @param {Pick<Fleet, "trucks" | "closures">} fleet
 * @param {number} [now] @returns {Dock} */
export function dockOf(site, plan, fleet, now = -Infinity) {
  const rows = new Map(site.doors.map((door, row) => [door.id, row]));
  const late = new Map(plan.late?.map((each) => [each.truck, each]));
  const atRisk = new Set(plan.moves.filter((move) => move.riskPercent).map((move) => move.to));
  const reloads = new Map(fleet.trucks.map(({ id, after }) => [after, id]));
  /** @type {Dock} */
  const dock = {
    site,
    plan,
    zone: new Zone(site.timeZone),
    period: site.periodMinutes * MINUTE,
    money: (value) => money(value, site.currency),
    trucks: new Map(fleet.trucks.map((truck) => [truck.id, truck])),
    stays: new Map(),
    bygone: new Map(),
    byDoor: site.doors.map(() => []),
    closures: site.doors.map(() => []),
    moves: movesByTruck(plan),
    workload: plan.workload && levelsOf(plan.workload),
    shortages: (plan.shortages ?? []).map((shortage) => ({ ...shortage, ...spanOf(shortage) })),
  };
  for (const assignment of plan.assignments) {
    const row = rows.get(assignment.door);
    const truck = dock.trucks.get(assignment.truck);
    if (row !== undefined) {
      const stay = {
        ...assignment,
        row,
        from: Date.parse(assignment.start),
        until: Date.parse(assignment.end),
        booking: truck,
        window: truck && {
          from: Date.parse(truck.arrivedAt ?? truck.arrival),
          until: Date.parse(truck.due ?? assignment.end),
        },
        work: spanOf({ from: assignment.workFrom ?? assignment.start, until: assignment.workUntil ?? assignment.end }),
        freeEnds: assignment.freeUntil === undefined ? undefined : Date.parse(assignment.freeUntil),
        turn: dock.byDoor[row].length,
        late: late.get(assignment.truck),
        atRisk: atRisk.has(assignment.truck),
        trailer: assignment.after ?? reloads.get(assignment.truck),
        presumed:
          site.progress !== "reported" &&
          ((assignment.status === "docked" && !truck?.dockedAt) ||
            (assignment.status === "departed" && !truck?.departedAt)),
      };
      const isOld = stay.status === "departed" && stay.until < now - BYGONE_AFTER;
      if (isOld && dock.moves.get(stay.truck)?.some((move) => move.destination !== undefined)) {
        dock.bygone.set(stay.truck, stay);
      } else {
        dock.stays.set(stay.truck, stay);
        dock.byDoor[row].push(stay);
      }
    }
  }
  for (const closure of fleet.closures) {
    dock.closures[rows.get(closure.door) ?? -1]?.push(spanOf(closure));
  }
  return dock;
}

/** @param {Plan} plan */
function movesByTruck(plan) {
  /** @type {Map<string, Move[]>} */
  const moves = new Map();
  for (const move of plan.moves) {
    for (const id of move.to === undefined ? [move.from] : [move.from, move.to]) {
      moves.set(id, [...(moves.get(id) ?? []), move]);
    }
  }
  return moves;
}

/** Also one that is no longer drawn. @param {Dock} dock @param {string | undefined} truck */
export function stayOf({ stays, bygone }, truck = "") {
  return stays.get(truck) ?? bygone.get(truck);
}

/** From the first stay to the last, with the present unless it is weeks away. @param {Dock[]} docks @param {number} [now] @returns {Span} */
export function extent(docks, now) {
  const stays = docks.flatMap((dock) => [...dock.stays.values()]);
  const from = stays.reduce((first, stay) => Math.min(first, stay.from), Infinity);
  const until = stays.reduce((last, stay) => Math.max(last, stay.until), -Infinity);
  if (stays.length === 0) {
    return { from: now ?? Date.now(), until: (now ?? Date.now()) + HOUR };
  }
  const near = now !== undefined && now > from - 14 * DAY && now < until + 14 * DAY;
  return near ? { from: Math.min(from, now), until: Math.max(until, now) } : { from, until };
}

/** The parts of the span that lie outside the site's opening hours. @param {Dock} dock @param {Span} span @returns {Span[]} */
export function afterHours({ site, zone }, span) {
  if (!site.openingHours?.length) {
    return [];
  }
  const shut = [];
  let from = span.from;
  for (const shift of occurrences(site.openingHours, zone, span)) {
    shut.push({ from, until: Math.min(shift.from, span.until) });
    from = Math.max(from, shift.until);
  }
  return [...shut, { from, until: span.until }].filter((part) => part.from < part.until);
}

/** Whether it can be pinned. One that is at its door only by the plan can.
 * @param {Dock} dock @param {Stay | undefined} stay @param {number} [now] */
export function isMovable(dock, stay, now = -Infinity) {
  return !stay || (whereabouts(dock, stay, now) !== "gone" && (stay.status !== "docked" || stay.presumed));
}

/** Whether it has got to its door, by a report or by the plan. @param {Dock} dock @param {Stay | undefined} stay @param {number} now */
export function isAtDoor({ site }, stay, now) {
  const followed = site.progress !== "reported" && stay !== undefined && stay.from < now;
  return followed || stay?.status === "docked" || stay?.status === "departed";
}

/** The truck that is reported at a door and has not left. @param {Dock} dock @param {string} door @param {string} besides a truck */
export function occupantOf({ stays }, door, besides) {
  return [...stays.values()].find(
    (stay) => stay.door === door && stay.status === "docked" && !stay.presumed && stay.truck !== besides,
  )?.truck;
}

/** By its reports, or by the plan at a site that takes it to be followed. @param {Dock} dock @param {Stay} stay @param {number} now */
export function whereabouts({ site }, stay, now) {
  const assumed = site.progress !== "reported";
  if (stay.status === "departed" || (assumed && stay.until <= now)) {
    return "gone";
  }
  const reported = stay.status === "arrived" || stay.status === "docked";
  return reported || (assumed && (stay.window ?? stay).from <= now) ? "on-site" : "expected";
}

/** Whether a truck has each of the query's words, in any part of its id, carrier, reference or destinations.
 * @param {string} query @returns {(truck: Partial<Truck>) => boolean} */
export function matcher(query) {
  const words = plain(query).split(/\s+/).filter(Boolean);
  return (truck) => {
    const text = plain([truck.id, truck.carrier, truck.reference, ...placesOf(truck)].join("\n"));
    return words.every((word) => text.includes(word));
  };
}

/** Where it goes, or brings freight for. @param {Pick<Truck, "destinations" | "loads">} truck */
export function placesOf({ destinations = [], loads = [] }) {
  return [...destinations, ...loads.flatMap((load) => load.destination ?? [])];
}

/** Without capitals and accents. @param {string} text */
function plain(text) {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
}
