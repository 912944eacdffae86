import { call, route } from "./api.js";
import { HOUR } from "./zone.js";

/** For so long after an event came, the gateway takes it back. */
export const REACH = 72 * HOUR;

/** Each searches a long stretch of the topic, which a site may share with busier ones. */
const MOST_PAGES = 3;

/** A page of a site's changes, the newest first. @param {string} siteId @param {{truck?: string, type?: string, before?: number}} [wish]
 * @returns {Promise<Audit>} */
export function readChanges(siteId, wish = {}) {
  const query = Object.entries(wish).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return call(route(siteId, `/audit?${new URLSearchParams(query)}`));
}

/** @param {Change} change */
export function isWithinReach({ recordedAt }) {
  return Date.now() - Date.parse(recordedAt) < REACH;
}

/** For an event's id, the retractions of it that have not been taken back themselves.
 * @param {Change[]} changes @returns {(eventId: string) => Change[]} */
export function retractionsAmong(changes) {
  const byTarget = new Map(changes.map(({ event }) => [event.eventId, /** @type {Change[]} */ ([])]));
  changes.forEach((change) => byTarget.get(change.event.eventId)?.push(change));
  /** @param {string} id @param {string[]} chain guards against retractions that name each other @returns {Change[]} */
  const standing = (id, chain) =>
    (byTarget.get(id) ?? []).filter(
      ({ event }) => !chain.includes(event.id) && standing(event.id, [...chain, id]).length === 0,
    );
  return (eventId) => standing(eventId, []);
}

/** The events about a truck that are within reach and have not been taken back, the newest first.
 * @param {string} siteId @param {string} truck */
export async function standingEvents(siteId, truck) {
  /** @type {Change[]} */
  const changes = [];
  /** @type {number | undefined} */
  let before;
  for (let pages = 0; pages < MOST_PAGES && (pages === 0 || before) && changes.every(isWithinReach); pages++) {
    const page = await readChanges(siteId, { truck, before });
    changes.push(...page.changes);
    before = page.next ?? undefined;
  }
  const retractionsOf = retractionsAmong(changes);
  return changes
    .filter((change) => isWithinReach(change) && retractionsOf(change.event.id).length === 0)
    .map(({ event }) => event);
}

/** When what a report tells of happened. @param {DockEvent} event */
export function happenedAt({ correctedTime, at }) {
  return Date.parse(correctedTime ?? at ?? "");
}
