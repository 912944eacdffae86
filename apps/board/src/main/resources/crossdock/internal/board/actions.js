import { call, change, route } from "./api.js";
import { eventOf, sendEvents } from "./events.js";
import { inLocalTime } from "./faults.js";
import { changeSettings } from "./site-store.js";
import { iso, Zone } from "./zone.js";

/** By site, where this page last nudged the clock. The stream may take a second to tell. @type {Map<string, number>} */
const nudged = new Map();

/** What a dispatcher can do to a site. A change resolves to its outcomes, which are for `perform`. */
export class Actions {
  /** @param {Site} site @param {number} now on the site's clock */
  constructor(site, now) {
    this.site = site;
    this.now = now;
  }

  /** @param {string} truckId @param {string | undefined} door @param {number | undefined} start */
  pin(truckId, door, start) {
    return change(route(this.site.id, "/pins"), "POST", {
      truckId,
      door,
      start: start === undefined ? undefined : iso(start),
    });
  }

  /** @param {Truck} truck @returns {Promise<Suggestions>} */
  suggest(truck) {
    return call(route(this.site.id, "/slot-suggestions"), "POST", truck);
  }

  /** @param {Partial<SiteSettings>} changes */
  configure(changes) {
    return changeSettings(this.site, changes);
  }

  /** @param {DockEvent["type"]} type @param {...object} events the fields of each */
  send(type, ...events) {
    return this.#send(events.map((fields) => this.#event(type, fields, this.#at())));
  }

  /** At equal times this outranks what it lifts, and also a new booking, pin or closure. So a clock that stands still is nudged past it.
   * @param {"truck-cancelled" | "truck-unpinned" | "door-reopened"} type @param {object} fields */
  lift(type, fields) {
    const at = this.#at();
    const nudge = this.site.clock === "events" ? [this.#event("clock-advanced", {}, at + 1)] : [];
    nudged.set(this.site.id, at + 1);
    return this.#send([...nudge, this.#event(type, fields, at)]);
  }

  /** @param {object[]} events @returns {Promise<Accepted>} */
  async #send(events) {
    const zone = new Zone(this.site.timeZone);
    const answer = await sendEvents(events);
    for (const outcome of answer.outcomes ?? []) {
      outcome.reason &&= inLocalTime(outcome.reason, zone, this.now);
    }
    return answer;
  }

  #at() {
    return Math.max(this.now, nudged.get(this.site.id) ?? this.now);
  }

  /** @param {DockEvent["type"]} type @param {object} fields @param {number} at */
  #event(type, fields, at) {
    return eventOf(this.site.id, type, { at: this.site.clock === "events" ? iso(at) : undefined, ...fields });
  }
}
