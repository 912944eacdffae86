import { metresOf } from "./distances.js";
import { renamesBetween } from "./door-names.js";
import { DOOR_LABELS } from "./door-table.js";
import { hoursText, OPENING_HOURS, SHIFTS } from "./hours-table.js";
import { localPart, SETTINGS, valueText } from "./setting-fields.js";
import { same, typedOf } from "./site-draft.js";
import { count } from "./words.js";

/** Something that both changed, each in their own way. A choice holds for its id, and so only for these two values.
 * @typedef {{id: string, what: string, mine: string, theirs: string}} Clash */
/** Takes the value that changed, or that the user chose.
 * @typedef {<T>(what: string, versions: T[], text: (value: T) => string) => T} Pick3 of the base, mine and theirs */

/** Moves a draft onto settings that someone else has changed since it began, so that the changes of both stand.
 * @param {SiteDraft} draft @param {SiteSettings} latest @param {(clash: Clash) => boolean} prefersMine
 * @returns {{draft: SiteDraft, clashes: Clash[]}} */
export function rebase(draft, latest, prefersMine) {
  const theirs = typedOf(latest);
  const keys = commonKeys(draft, latest);
  const versions = [rekeyed(typedOf(draft.base), keys), rekeyed(draft.typed, keys), theirs];
  /** @type {Clash[]} */
  const clashes = [];
  /** @type {Pick3} */
  function pick(what, [base, mine, their], text) {
    if (same(mine, base) || same(mine, their)) {
      return their;
    }
    if (same(their, base)) {
      return mine;
    }
    const words = { what, mine: text(mine), theirs: text(their) };
    const clash = { id: JSON.stringify(words), ...words };
    clashes.push(clash);
    return prefersMine(clash) ? mine : their;
  }
  const values = SETTINGS.map((setting) => [
    setting.name,
    pick(
      setting.label,
      versions.map((each) => each.values[setting.name]),
      (value) => valueText(setting, value),
    ),
  ]);
  /** @param {import("./hours-table.js").Kind} kind */
  const pickHours = (kind) =>
    pick(
      kind.title,
      versions.map((each) => each[kind.name]),
      (lines) => hoursText(kind, lines),
    );
  const doors = mergeDoors(versions, pick);
  const typed = {
    values: Object.fromEntries(values),
    doors,
    ...mergeDistances(versions, doors, pick),
    hours: pickHours(OPENING_HOURS),
    shifts: pickHours(SHIFTS),
    crewChanges: mergeCrewChanges(versions),
    pasted: draft.typed.pasted,
  };
  return { draft: { base: latest, typed }, clashes };
}

/** The draft that takes the later settings back to the earlier ones.
 * @param {SiteSettings} earlier @param {SiteSettings} later @returns {SiteDraft} */
export function reverse(earlier, later) {
  return { base: later, typed: rekeyed(typedOf(earlier), renamesBetween(earlier, later)) };
}

/** The draft's keys in the latest settings: of doors that were renamed there, and of those that both added under one name.
 * @param {SiteDraft} draft @param {SiteSettings} latest */
function commonKeys({ base, typed }, latest) {
  const keys = renamesBetween(base, latest);
  const known = new Set([...base.doors.map(({ id }) => id), ...keys.values()]);
  for (const { key, id } of typed.doors.filter((row) => !known.has(row.key))) {
    const twin = latest.doors.find((door) => door.id === id.trim() && !known.has(door.id));
    if (twin) {
      keys.set(key, twin.id);
      known.add(twin.id);
    }
  }
  return keys;
}

/** @param {TypedSite} typed @param {Map<string, string>} keys @returns {TypedSite} */
function rekeyed(typed, keys) {
  const keyOf = (/** @type {string} */ key) => keys.get(key) ?? key;
  return {
    ...typed,
    doors: typed.doors.map((door) => ({ ...door, key: keyOf(door.key) })),
    distances: new Map(
      [...typed.distances].map(([from, row]) => [
        keyOf(from),
        new Map([...row].map(([to, text]) => [keyOf(to), text])),
      ]),
    ),
  };
}

/** In their order, with each that they lack after the one that it follows for the user.
 * @param {TypedSite[]} versions @param {Pick3} pick @returns {DoorRow[]} */
function mergeDoors(versions, pick) {
  const byKey = versions.map(({ doors }) => new Map(doors.map((door) => [door.key, door])));
  const keys = [...byKey[2].keys()];
  versions[1].doors.forEach(({ key }, row, doors) => {
    if (!byKey[2].has(key)) {
      keys.splice(keys.indexOf(doors[row - 1]?.key) + 1, 0, key);
    }
  });
  return keys.flatMap((key) => {
    const [base, mine, theirs] = byKey.map((doors) => doors.get(key));
    const door = `Door ${(mine ?? theirs)?.id}`;
    if (!base || !mine || !theirs) {
      return pick(door, [base, mine, theirs], doorText) ?? [];
    }
    const parts = /** @type {(keyof typeof DOOR_LABELS)[]} */ (Object.keys(DOOR_LABELS)).map((part) => [
      part,
      pick(`${door}, ${DOOR_LABELS[part]}`, [base[part], mine[part], theirs[part]], (value) =>
        typeof value === "string" ? value || "empty" : closuresText(value),
      ),
    ]);
    return { key, ...Object.fromEntries(parts) };
  });
}

/** Theirs, without those that the user removed, and with those that an Undo brings back. @param {TypedSite[]} versions */
function mergeCrewChanges(versions) {
  const [base, mine, theirs] = versions.map(({ crewChanges }) => crewChanges);
  return same(base, theirs) ? mine : [...without(theirs, without(base, mine)), ...without(mine, base)];
}

/** Two that are alike add up, so each of the others takes away only one. @param {CrewChange[]} changes @param {CrewChange[]} others */
function without(changes, others) {
  const spare = others.map((change) => JSON.stringify(change));
  return changes.filter((change) => {
    const index = spare.indexOf(JSON.stringify(change));
    if (index >= 0) {
      spare.splice(index, 1);
    }
    return index < 0;
  });
}

/** @param {DoorRow | undefined} door */
function doorText(door) {
  const closures = door?.closed.length ? `closed ${closuresText(door.closed)}` : "";
  return door
    ? [door.id, door.mode, `at x ${door.x} and y ${door.y}`, door.features, closures].filter(Boolean).join(", ")
    : "removed";
}

/** @param {DoorRow["closed"]} closed */
function closuresText(closed) {
  const spans = closed.map(({ from, until }) => `${localPart(from)} – ${localPart(until)}`.replaceAll("T", " "));
  return spans.join(", ") || "none";
}

/** Distance by distance where both have a table, with one choice for all that clash.
 * @param {TypedSite[]} versions @param {DoorRow[]} doors @param {Pick3} pick @returns {Pick<TypedSite, "listed" | "distances">} */
function mergeDistances(versions, doors, pick) {
  const [, mine, theirs] = versions;
  if (!mine.listed || !theirs.listed) {
    const tables = versions.map(({ listed, distances }) => (listed ? distances : undefined));
    const table = pick("Distances", tables, (each) => (each ? "from a table" : "from the doors' positions"));
    return { listed: table !== undefined, distances: table ?? mine.distances };
  }
  /** @type {{from: DoorRow, to: DoorRow, cells: string[]}[]} */
  const disputed = [];
  /** @param {DoorRow} from @param {DoorRow} to */
  function merged(from, to) {
    const cells = versions.map(({ distances }) => metresOf(distances, from.key, to.key));
    const [base, my, their] = cells;
    if (my !== base && their !== base && my !== their && my && their) {
      disputed.push({ from, to, cells });
    }
    return my === base ? their || my : my;
  }
  const distances = new Map(doors.map((from) => [from.key, new Map(doors.map((to) => [to.key, merged(from, to)]))]));
  if (disputed.length > 0) {
    const [{ from, to }] = disputed;
    const chosen = pick(
      `Distance from ${from.id} to ${to.id}${disputed.length > 1 ? `, and ${count(disputed.length - 1, "other")}` : ""}`,
      versions.map((_, version) => disputed.map(({ cells }) => cells[version])),
      ([metres]) => `${metres} m`,
    );
    disputed.forEach((cell, index) => distances.get(cell.from.key)?.set(cell.to.key, chosen[index]));
  }
  return { listed: true, distances };
}
