import { matrixOf, tableOf } from "./distances.js";
import { typedList } from "./forms.js";
import { localPart, valuesOf, withValues } from "./setting-fields.js";

/** A door that has no name at the site yet gets a key that no name can be. */
let added = 0;

export function newKey() {
  return `\n${++added}`;
}

/** @param {Door} door @returns {DoorRow} */
export function rowOf({ id, mode, x, y, features = [], closed = [] }) {
  return { key: id, id, mode, x: String(x), y: String(y), features: features.join(", "), closed };
}

/** @param {SiteSettings} site @returns {TypedSite} */
export function typedOf(site) {
  return {
    values: valuesOf(site),
    hours: site.openingHours ?? [],
    shifts: (site.shifts ?? []).map((shift) => ({ ...shift, workers: String(shift.workers) })),
    crewChanges: site.crewChanges ?? [],
    doors: site.doors.map(rowOf),
    listed: site.distances !== undefined,
    distances: tableOf(site),
    pasted: "",
  };
}

/** Those that the gateway cannot see, or would tell in its own terms. Each names its place as the gateway does.
 * @param {TypedSite} typed */
function faultsOf({ values, doors, hours, shifts, listed, pasted }) {
  const names = doors.map(({ id }) => id.trim());
  return [
    names.map((name, row) => names.indexOf(name) < row && `doors[${row}].id: another door has the same name`),
    doors.flatMap(({ closed }, row) =>
      closed.map(
        ({ from, until }, index) =>
          until !== undefined &&
          !(hasOffset(from) && hasOffset(until)) &&
          localPart(until) <= localPart(from) &&
          `doors[${row}].closed[${index}].until: must be after its start`,
      ),
    ),
    Object.entries({ openingHours: hours, shifts }).flatMap(([list, lines]) =>
      lines.map(({ days }, row) => days?.length === 0 && `${list}[${row}].days: tick a day, or remove the line`),
    ),
    shifts.length > 0 &&
      !values.extraWorkerPerHour &&
      "costs.extraWorkerPerHour: shifts need this price, so that a plan can weigh a shortage against waiting",
    values.floorUnits &&
      !values.overflowPerUnitHour &&
      "costs.overflowPerUnitHour: a limit on the floor needs this price, so that a plan can weigh it against waiting",
    listed && pasted.trim() && "pasted: press Use these distances, or empty the box",
  ]
    .flat()
    .filter(Boolean);
}

/** As a time that came from the gateway has, and a typed one has not. @param {string} [time] */
function hasOffset(time) {
  return time !== localPart(time);
}

/** The site with what was typed, and all else as it was. @param {SiteDraft} draft @returns {SiteSettings} */
export function settingsOf({ base, typed }) {
  const faults = faultsOf(typed);
  if (faults.length > 0) {
    throw new Error(faults.join("\n"));
  }
  const before = new Map(base.doors.map((door) => [door.id, door]));
  return {
    ...withValues(base, typed.values),
    openingHours: typed.hours.length > 0 ? typed.hours : undefined,
    shifts: typed.shifts.length > 0 ? typed.shifts.map((row) => ({ ...row, workers: Number(row.workers) })) : undefined,
    crewChanges: typed.crewChanges.length > 0 ? typed.crewChanges : undefined,
    doors: typed.doors.map((row) => doorOf(row, before.get(row.key))),
    distances: typed.listed ? matrixOf(typed) : undefined,
  };
}

/** @param {DoorRow} row @param {Door | undefined} before @returns {Door} */
function doorOf({ id, mode, x, y, features, closed }, before) {
  return {
    id: id.trim(),
    mode,
    x: Number(x),
    y: Number(y),
    // One that came by the API may hold a comma.
    features: before && features === rowOf(before).features ? before.features : typedList(features),
    closed,
  };
}

/** By value, also for tables of distances. @param {unknown} one @param {unknown} other */
export function same(one, other) {
  const text = (/** @type {unknown} */ value) =>
    JSON.stringify(value, (_, part) => (part instanceof Map ? [...part] : part));
  return one === other || text(one) === text(other);
}
