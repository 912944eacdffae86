import { change } from "./api.js";

/** Of two events with one time the longer id wins and then the greater, so this one has the shape of the gateway's own.
 * @param {string} siteId @param {DockEvent["type"]} type @param {object} fields */
export function eventOf(siteId, type, fields) {
  const random = [...crypto.getRandomValues(new Uint8Array(18))].map((byte) => byte.toString(16).padStart(2, "0"));
  return { id: `${Date.now()}-${random.join("")}`, type, siteId, ...fields };
}

/** @param {object[]} events */
export function sendEvents(events) {
  return change("api/v1/events", "POST", events);
}

/** Makes the site as if these events had not come. @param {string} siteId @param {string[]} eventIds */
export function retract(siteId, eventIds) {
  return sendEvents(eventIds.map((eventId) => eventOf(siteId, "event-retracted", { eventId })));
}
