import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, Refusal, route, statusOf } from "./api.js";
import { PlanStream } from "./plan-stream.js";

const PULSE_MILLIS = 1_000;
const STALE_MILLIS = 5_000;
const THROTTLED_MILLIS = 3_000;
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
 * @property {boolean} [catchingUp] the tab was out of sight, and has had no news since
 * @property {string} [trouble] why the site cannot be read
 * @property {boolean} [throttled] the trouble is the gateway's limit on requests
 */

/** @type {Live} */
const NOTHING = { rejections: [], changed: new Map() };

/** Follows one site until it is closed, through any loss of the connection. Without the stream it asks for the status
 * every second, and out of sight it asks for nothing. */
class Follower {
  #live = NOTHING;
  #stream;
  #currentAt = Date.now();
  #shownAt = Date.now();
  #restUntil = 0;
  #polling = false;
  #fetching = false;
  /** @type {string | null} */
  #rejectionsAsOf = null;
  #life = new AbortController();
  #timer = setInterval(() => this.#beat(), PULSE_MILLIS);

  /** @param {string} siteId @param {(live: Live) => void} listener */
  constructor(siteId, listener) {
    this.siteId = siteId;
    this.listener = listener;
    this.#stream = new PlanStream(
      siteId,
      (picture) => {
        this.#takePicture(picture);
        this.#vouch();
      },
      (status) => this.#takeStatus(status),
    );
    const { signal } = this.#life;
    document.addEventListener("visibilitychange", () => this.#followSight(), { signal });
    addEventListener("focus", () => document.hidden || this.#stream.take(), { signal });
    this.#followSight();
  }

  close() {
    this.#life.abort();
    clearInterval(this.#timer);
    this.#stream.close();
  }

  #followSight() {
    if (document.hidden) {
      this.#stream.release();
      this.#update({ catchingUp: true });
    } else {
      this.#shownAt = Date.now();
      this.#stream.take();
      this.#poll();
    }
  }

  #beat() {
    const now = Date.now();
    if (document.hidden) {
      return;
    }
    if (now >= this.#restUntil) {
      if (!this.#stream.isFlowing) {
        this.#poll();
      }
      this.#stream.mend();
    }
    if (now - Math.max(this.#currentAt, this.#shownAt) > STALE_MILLIS) {
      this.#update({ staleSince: this.#currentAt });
    }
  }

  async #poll() {
    if (!this.#polling) {
      this.#polling = true;
      await statusOf(this.siteId).then(
        (status) => this.#takeStatus(status),
        (failure) => this.#takeFailure(failure),
      );
      this.#polling = false;
    }
  }

  /** The plan's own list of changes would miss those of a plan that was skipped. @param {import("./plan-stream.js").Picture} picture */
  #takePicture({ plan, fleet, site }) {
    const before = new Map(this.#live.plan?.assignments.map((stay) => [stay.truck, stay]));
    const changed = new Map(this.#live.changed);
    for (const { truck, door, start } of this.#live.plan && this.#live.plan !== plan ? plan.assignments : []) {
      if (before.get(truck)?.door !== door || before.get(truck)?.start !== start) {
        changed.set(truck, Date.now());
      }
    }
    this.#update({ plan, fleet, site, changed, trouble: undefined, throttled: false });
  }

  /** @param {Status} status */
  #takeStatus(status) {
    const changed = new Map([...this.#live.changed].filter(([, at]) => Date.now() - at < CHANGE_SHOWN_MILLIS));
    this.#update({ status, changed });
    const { plan, fleet, trouble, catchingUp } = this.#live;
    const behind =
      plan?.sequence !== status.sequence || fleet?.revision !== status.revision || fleet.sequence !== status.sequence;
    const lacksPicture = Boolean(trouble) || (behind && !this.#stream.bringsChanges);
    if (lacksPicture || this.#rejectionsAsOf !== status.lastRejectedAt) {
      this.#fetchDetails(lacksPicture);
    }
    if (!trouble && !(behind && catchingUp)) {
      this.#vouch();
    }
  }

  /** What is shown is as new as the gateway's. */
  #vouch() {
    if (this.#live.status?.current) {
      this.#currentAt = Date.now();
      this.#update({ staleSince: undefined, catchingUp: document.hidden });
    }
  }

  /** One at a time. The next status tells if the answer was already behind.
   * @param {boolean} withPicture and not only the rejections */
  async #fetchDetails(withPicture) {
    if (this.#fetching || Date.now() < this.#restUntil) {
      return;
    }
    this.#fetching = true;
    try {
      if (withPicture) {
        await this.#fetchPicture();
      }
      const asOf = this.#live.status?.lastRejectedAt ?? null;
      if (asOf !== this.#rejectionsAsOf) {
        this.#update({ rejections: (await call(route(this.siteId, "/rejected"))).rejections });
        this.#rejectionsAsOf = asOf;
      }
    } catch (failure) {
      this.#takeFailure(failure);
    }
    this.#fetching = false;
  }

  async #fetchPicture() {
    const { plan: shown, fleet: known, status } = this.#live;
    const plan = shown && shown.sequence === status?.sequence ? shown : await call(route(this.siteId, "/plan"));
    // The trucks come first, as their revision then vouches for the site too.
    const fleet = await call(route(this.siteId, "/trucks"));
    const site = await call(route(this.siteId));
    // The stream may have brought a newer one meanwhile.
    if (this.#live.fleet === known) {
      this.#takePicture({ plan, fleet, site });
    }
    this.#vouch();
  }

  /** A site that is gone, or no longer the user's, leaves the page. @param {unknown} failure */
  #takeFailure(failure) {
    const status = failure instanceof Refusal ? failure.status : 0;
    if (status === 403 || status === 404) {
      this.#live = { ...NOTHING, staleSince: this.#live.staleSince };
      this.#rejectionsAsOf = null;
    }
    const throttled = status === 429;
    if (throttled) {
      // Each tab rests for a time of its own, which leaves the token's requests to what the user does.
      this.#restUntil = Date.now() + THROTTLED_MILLIS * (0.5 + Math.random());
    }
    this.#update({ trouble: reasonOf(failure), throttled });
  }

  /** @param {Partial<Live>} news */
  #update(news) {
    this.#live = { ...this.#live, ...news };
    if (!this.#life.signal.aborted) {
      this.listener(this.#live);
    }
  }
}

/** @param {string} siteId */
export function useLiveSite(siteId) {
  const [live, setLive] = useState(NOTHING);
  useEffect(() => {
    const follower = new Follower(siteId, setLive);
    return () => follower.close();
  }, [siteId]);
  return live;
}
