import { isAtDoor } from "./dock.js";

const MOST_RENAMED = 2_000;

/** The next after the last door's, passing over each name that a door has or had. @param {SiteDraft} draft */
export function freeName({ base, typed: { doors } }) {
  const names = [...[...doors, ...base.doors].map(({ id }) => id), ...Object.keys(base.renamedDoors ?? {})];
  const taken = new Set(names.map((name) => name.trim().toLowerCase()));
  const [, stem = "D", digits = String(doors.length)] = /^(.*?)(\d{1,9})$/.exec(doors.at(-1)?.id.trim() ?? "") ?? [];
  for (let number = Number(digits) + 1; ; number++) {
    const name = stem + String(number).padStart(digits.length, "0");
    if (!taken.has(name.toLowerCase())) {
      return name;
    }
  }
}

/** By each name that a door of the site has or had, the one that it has. @param {SiteSettings} site */
function namesOf({ doors, renamedDoors = {} }) {
  const names = new Map([...Object.entries(renamedDoors), ...doors.map(({ id }) => /** @type {const} */ ([id, id]))]);
  /** Another sender may have renamed a door in steps. @param {string} name @param {number} steps @returns {string} */
  function last(name, steps) {
    const next = names.get(name) ?? name;
    return next === name || steps === 0 ? name : last(next, steps - 1);
  }
  return new Map([...names].map(([old, name]) => [old, last(name, names.size)]));
}

/** The site's `renamedDoors` once the draft is saved. @param {SiteDraft} draft @returns {Site["renamedDoors"]} */
export function renamedDoors({ base, typed }) {
  const names = new Map(typed.doors.map(({ key, id }) => [key, id.trim()]));
  const inUse = new Set(names.values());
  const renamed = [...namesOf(base)].flatMap(([old, key]) =>
    names.has(key) && !inUse.has(old) ? [[old, names.get(key)]] : [],
  );
  return renamed.length > 0 ? Object.fromEntries(renamed.slice(-MOST_RENAMED)) : undefined;
}

/** Events name a door by its name of the time, so a name that passes to another door would take them along.
 * @param {SiteDraft} draft @param {Dock} dock @param {number} now */
export function refusePassedNames({ base, typed }, dock, now) {
  const owners = namesOf(base);
  const faults = typed.doors.flatMap(({ key, id }, index) => {
    const owner = typed.doors.find((door) => door.key === owners.get(id.trim()));
    const tie = owner && owner.key !== key && owner.id.trim() !== id.trim() && tieTo(owner.key, dock, now);
    return tie
      ? `doors[${index}].id: this was the name of door ${owner.id}, and ${tie} could pass to this door with it. Choose another name for now`
      : [];
  });
  if (faults.length > 0) {
    throw new Error(faults.join("\n"));
  }
}

/** The trucks that are or were at the doors which the draft removes, as "A at D3, B at D4".
 * @param {SiteDraft} draft @param {Dock} dock @param {number} now */
export function removedInUse({ base, typed }, dock, now) {
  const kept = new Set(typed.doors.flatMap(({ key, id }) => [key, id.trim()]));
  const removed = new Set(base.doors.map(({ id }) => id).filter((id) => !kept.has(id)));
  return [...dock.stays.values()]
    .filter((stay) => removed.has(stay.door) && isAtDoor(dock, stay, now))
    .map(({ truck, door }) => `${truck} at ${door}`)
    .join(", ");
}

/** Something that an event has tied to the door, if there is any. @param {string} id @param {Dock} dock @param {number} now */
function tieTo(id, dock, now) {
  const row = dock.site.doors.findIndex((door) => door.id === id);
  const pinned = [...dock.trucks.values()].find((truck) => truck.pin?.door === id);
  const docked = dock.byDoor[row]?.find((stay) => isAtDoor(dock, stay, now));
  const planned = dock.site.doors[row]?.closed ?? [];
  const isPlanned = (/** @type {Span} */ span) =>
    planned.some(
      ({ from = "", until }) => Date.parse(from) === span.from && (until ? Date.parse(until) : Infinity) === span.until,
    );
  const closed = dock.closures[row]?.some((span) => span.until > now && !isPlanned(span));
  return (
    (pinned && `the pin of ${pinned.id}`) ?? (docked && `the stay of ${docked.truck}`) ?? (closed && "its closure")
  );
}

/** By a door's name in the earlier settings, its name in the later ones, if that is another.
 * @param {SiteSettings} earlier @param {SiteSettings} later */
export function renamesBetween(earlier, later) {
  const [before, after] = [namesOf(earlier), namesOf(later)];
  const isNew = (/** @type {string} */ id) => before.get(id) !== id;
  /** An Undo of a renaming leaves no trace in the later settings. @param {string} id */
  const undone = (id) => later.doors.find((door) => before.get(door.id) === id)?.id;
  return new Map(
    earlier.doors.flatMap(({ id }) => {
      const name = after.get(id) ?? undone(id);
      return name !== undefined && isNew(name) ? [[id, name]] : [];
    }),
  );
}
