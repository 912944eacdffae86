import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, route } from "./api.js";

/** The stream brings a status every second. */
const STALE_MILLIS = 5_000;
const GIVE_UP_MILLIS = 12_000;
const CHANGE_SHOWN_MILLIS = 60_000;

/**
 * @typedef {object} Live
 * @property {Site} [site]
 * @property {Plan} [plan]
 * @property {Fleet} [fleet]
 * @property {Status} [status]
 * @property {Rejection[]} rejections
 * @property {Map<string, number>} changed by truck, when its door or start last changed, by the browser's clock
 * @property {number} [staleSince] by the browser's clock
 * @property {string} [trouble] why the site cannot be read
 */

/** Follows one site until it is closed, through any loss of the connection. */
class Follower {
  /** @type {Live} */
  #live = { rejections: [], changed: new Map() };
  /** @type {EventSource | undefined} */
  #source;
  #heardAt = Date.now();
  #currentAt = Date.now();
  #fetching = false;
  #closed = false;
  /** @type {string | null} */
  #rejectionsAsOf = null;
  #timer = setInterval(() => this.#watch(), 1_000);

  /** @param {string} siteId @param {(live: Live) => void} listener */
  constructor(siteId, listener) {
    this.siteId = siteId;
    this.listener = listener;
    this.#connect();
  }

  close() {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#source?.close();
  }

  #connect() {
    this.#source?.close();
    this.#heardAt = Date.now();
    const source = new EventSource(route(this.siteId, "/plan/stream?status=true"));
    source.onmessage = (event) => this.#takePlan(JSON.parse(event.data));
    source.addEventListener("status", (event) => this.#takeStatus(JSON.parse(event.data)));
    // A browser gives up for good on an error status, such as that of a gateway which is starting. The watch does not.
    source.onerror = () => {
      source.close();
      this.#fetchDetails();
    };
    this.#source = source;
  }

  #watch() {
    const now = Date.now();
    if (this.#source?.readyState === EventSource.CLOSED || now - this.#heardAt > GIVE_UP_MILLIS) {
      this.#connect();
    }
    if (now - this.#currentAt > STALE_MILLIS) {
      this.#update({ staleSince: this.#currentAt });
    }
  }

  /** The plan's own list of changes would miss those of a plan that was skipped. @param {Plan} plan */
  #takePlan(plan) {
    const before = new Map(this.#live.plan?.assignments.map((stay) => [stay.truck, stay]));
    const changed = new Map(this.#live.changed);
    for (const { truck, door, start } of this.#live.plan ? plan.assignments : []) {
      if (before.get(truck)?.door !== door || before.get(truck)?.start !== start) {
        changed.set(truck, Date.now());
      }
    }
    this.#update({ plan, changed });
    this.#fetchDetails();
  }

  /** @param {Status} status */
  #takeStatus(status) {
    this.#heardAt = Date.now();
    const { fleet, trouble } = this.#live;
    if (status.current && !trouble) {
      this.#currentAt = this.#heardAt;
      this.#live.staleSince = undefined;
    }
    const changed = new Map([...this.#live.changed].filter(([, at]) => Date.now() - at < CHANGE_SHOWN_MILLIS));
    this.#update({ status, changed });
    if (
      trouble ||
      fleet?.revision !== status.revision ||
      fleet.sequence !== status.sequence ||
      this.#rejectionsAsOf !== status.lastRejectedAt
    ) {
      this.#fetchDetails();
    }
  }

  /** One at a time. The next status tells if the answer was already behind. */
  async #fetchDetails() {
    if (this.#fetching) {
      return;
    }
    this.#fetching = true;
    try {
      // The trucks come first, as their revision then vouches for the site too.
      const fleet = await call(route(this.siteId, "/trucks"));
      const site = await call(route(this.siteId));
      this.#update({ site, fleet, trouble: undefined });
      const asOf = this.#live.status?.lastRejectedAt ?? null;
      if (asOf !== this.#rejectionsAsOf) {
        this.#update({ rejections: (await call(route(this.siteId, "/rejected"))).rejections });
        this.#rejectionsAsOf = asOf;
      }
    } catch (failure) {
      this.#update({ trouble: reasonOf(failure) });
    }
    this.#fetching = false;
  }

  /** @param {Partial<Live>} news */
  #update(news) {
    this.#live = { ...this.#live, ...news };
    if (!this.#closed) {
      this.listener(this.#live);
    }
  }
}

/** @param {string} siteId */
export function useLiveSite(siteId) {
  const [live, setLive] = useState(/** @type {Live} */ ({ rejections: [], changed: new Map() }));
  useEffect(() => {
    const follower = new Follower(siteId, setLive);
    return () => follower.close();
  }, [siteId]);
  return live;
}
