import { renamesBetween } from "./door-names.js";
import { SETTINGS, valueText } from "./setting-fields.js";
import { same, typedOf } from "./site-draft.js";
import { some } from "./words.js";

/** What differs, as a label and in words. @param {SiteSettings} earlier @param {SiteSettings} later */
function differences(earlier, later) {
  const [one, other] = [typedOf(earlier), typedOf(later)];
  const values = SETTINGS.filter(({ name }) => one.values[name] !== other.values[name]).map((setting) => {
    const [was, is] = [one, other].map((each) => valueText(setting, each.values[setting.name]));
    return { label: setting.label, words: `${setting.label} from ${was} to ${is}` };
  });
  const tables = [
    !same(one.doors, other.doors) && { label: "Doors", words: doorWords(earlier, later, one.doors, other.doors) },
    !same(earlier.distances, later.distances) && { label: "Distances", words: "the distances" },
    !same(one.hours, other.hours) && { label: "Opening hours", words: "the opening hours" },
    !same(one.shifts, other.shifts) && { label: "Shifts", words: "the shifts" },
    !same(one.crewChanges, other.crewChanges) && { label: "Crew changes", words: "the crew changes" },
    !same(earlier.columnChoices, later.columnChoices) && { label: "Column choices", words: "how tables are read" },
  ];
  return [...values, ...tables.flatMap((each) => each || [])];
}

/** @param {SiteSettings} earlier @param {SiteSettings} later @param {DoorRow[]} were @param {DoorRow[]} are */
function doorWords(earlier, later, were, are) {
  const names = renamesBetween(earlier, later);
  const added = new Map(are.map((door) => [door.id, door]));
  const known = were.flatMap((door) => {
    const id = names.get(door.id) ?? door.id;
    const now = added.get(id);
    added.delete(id);
    if (!now || id !== door.id) {
      return `door ${door.id} ${now ? `renamed to ${id}` : "removed"}`;
    }
    return same(door, now) ? [] : `door ${id}`;
  });
  return some([...known, ...[...added.keys()].map((id) => `door ${id} added`)]) || "the order of the doors";
}

/** The labels of what differs. @param {SiteSettings} earlier @param {SiteSettings} later */
export function changesBetween(earlier, later) {
  return differences(earlier, later).map(({ label }) => label);
}

/** What a save did, for a list of changes. @param {SiteSettings} earlier @param {SiteSettings} later */
export function settingsDeed(earlier, later) {
  const words = some(differences(earlier, later).map((each) => each.words));
  return words ? `Changed the settings: ${words}` : "Saved the settings as they were";
}
