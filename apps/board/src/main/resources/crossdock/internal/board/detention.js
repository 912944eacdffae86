import { whereabouts } from "./dock.js";
import { duration } from "./words.js";
import { MINUTE } from "./zone.js";

/** So long before its free time ends, a truck on site needs attention even if it is planned to leave in time. */
const WARNING = 30 * MINUTE;

/** @typedef {Stay & {freeEnds: number}} Metered a stay whose driver's time has a price */

/** Such as "45 min, 56.25 EUR". @param {Dock} dock @param {Stay} stay */
export function detentionOf(dock, { detentionMinutes = 0, detention = 0 }) {
  return `${duration(detentionMinutes * MINUTE)}, ${dock.money(detention)}`;
}

/** Each truck is in one group at most, and the one whose free time ends first leads it.
 * @param {Dock} dock @param {number} [now] @returns {Record<"running" | "ending" | "ahead", ConcernGroup>} */
export function detentionConcerns(dock, now) {
  const present = now ?? -Infinity;
  const when = (/** @type {number} */ time) => dock.zone.when(time, now);
  const metered = /** @type {Metered[]} */ ([...dock.stays.values()].filter((stay) => stay.freeEnds !== undefined));
  metered.sort((one, other) => one.freeEnds - other.freeEnds);

  /** @param {Metered} stay */
  function phase(stay) {
    const where = whereabouts(dock, stay, present);
    if (where === "on-site" && stay.freeEnds - present <= WARNING) {
      return stay.freeEnds <= present ? "running" : "ending";
    }
    return where !== "gone" && stay.detentionMinutes ? "ahead" : undefined;
  }

  /** @param {ReturnType<typeof phase>} name @param {string} title @param {(begins: number) => string} opening */
  function group(name, title, opening) {
    const stays = metered.filter((stay) => phase(stay) === name);
    const total = stays.reduce((sum, stay) => sum + (stay.detention ?? 0), 0);
    const concerns = stays.map((stay) => {
      const leaves = dock.zone.when(stay.until, stay.freeEnds);
      const outlook = stay.detentionMinutes
        ? `${detentionOf(dock, stay)} if it leaves at ${leaves}`
        : `it is planned to leave at ${leaves}`;
      return { truck: stay.truck, text: `${opening(stay.freeEnds)}: ${outlook}` };
    });
    return { title, urgent: name !== "ahead", concerns, total: total > 0 ? dock.money(total) : undefined };
  }

  return {
    running: group("running", "Detention running", (begins) => `since ${when(begins)}`),
    ending: group(
      "ending",
      "Free time ending",
      (begins) => `at ${when(begins)}, in ${duration(Math.max(MINUTE, begins - present))}`,
    ),
    ahead: group("ahead", "Detention ahead", (begins) => `from ${when(begins)}`),
  };
}
