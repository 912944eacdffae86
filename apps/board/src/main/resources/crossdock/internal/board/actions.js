import { call, route } from "./api.js";
import { iso } from "./zone.js";

/** By site, where this page last nudged the clock. The stream may take a second to tell. @type {Map<string, number>} */
const nudged = new Map();

/** What a dispatcher can do to a site. Each resolves once Kafka has the change, and the stream then brings the new plan. */
export class Actions {
  /** @param {Site} site @param {number} now on the site's clock */
  constructor(site, now) {
    this.site = site;
    this.now = now;
  }

  /** @param {string} truckId @param {string | undefined} door @param {number | undefined} start */
  pin(truckId, door, start) {
    return call(route(this.site.id, "/pins"), "POST", {
      truckId,
      door,
      start: start === undefined ? undefined : iso(start),
    });
  }

  /** @param {Truck} truck @returns {Promise<Suggestions>} */
  suggest(truck) {
    return call(route(this.site.id, "/slot-suggestions"), "POST", truck);
  }

  /** Starts from the settings as they are now, so that a page which is behind undoes nothing else. @param {Partial<SiteSettings>} changes */
  async configure(changes) {
    await call(route(this.site.id), "PUT", { ...(await call(route(this.site.id))), ...changes });
  }

  /** @param {string} type @param {object} fields */
  send(type, fields) {
    return call("api/v1/events", "POST", this.#event(type, fields, this.#at()));
  }

  /** At equal times this outranks what it lifts, and also a new booking, pin or closure. So a clock that stands still is nudged past it.
   * @param {"truck-cancelled" | "truck-unpinned" | "door-reopened"} type @param {object} fields */
  lift(type, fields) {
    const at = this.#at();
    const nudge = this.site.clock === "events" ? [this.#event("clock-advanced", {}, at + 1)] : [];
    nudged.set(this.site.id, at + 1);
    return call("api/v1/events", "POST", [...nudge, this.#event(type, fields, at)]);
  }

  #at() {
    return Math.max(this.now, nudged.get(this.site.id) ?? this.now);
  }

  /** Of two events with one time the longer id wins and then the greater, so this one has the shape of the gateway's own.
   * @param {string} type @param {object} fields @param {number} at */
  #event(type, fields, at) {
    const random = [...crypto.getRandomValues(new Uint8Array(18))].map((byte) => byte.toString(16).padStart(2, "0"));
    const id = `${Date.now()}-${random.join("")}`;
    return { id, type, siteId: this.site.id, at: this.site.clock === "events" ? iso(at) : undefined, ...fields };
  }
}
