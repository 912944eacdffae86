import { route } from "./api.js";

/** The stream brings a status every second. */
const SILENT_MILLIS = 2_500;
const GIVE_UP_MILLIS = 12_000;

/**
 * A site's stream, while this tab is the one that was last opened or turned to. Over HTTP/1.1 a browser has six
 * connections for all its tabs, and a stream keeps one. So a tab that takes it tells the others to let theirs go.
 */
export class PlanStream {
  /** @type {EventSource | undefined} */
  #source;
  #heardAt = 0;
  #otherTabs = new BroadcastChannel("plan-stream");

  /** @param {string} siteId @param {(plan: Plan) => void} onPlan @param {(status: Status) => void} onStatus */
  constructor(siteId, onPlan, onStatus) {
    this.siteId = siteId;
    this.onPlan = onPlan;
    this.onStatus = onStatus;
    this.#otherTabs.onmessage = () => this.release();
  }

  take() {
    if (!this.#source) {
      this.#otherTabs.postMessage("taken");
      this.#connect();
    }
  }

  release() {
    this.#source?.close();
    this.#source = undefined;
  }

  close() {
    this.release();
    this.#otherTabs.close();
  }

  /** If not, the tab has to ask for its news. */
  get isFlowing() {
    const open = this.#source !== undefined && this.#source.readyState !== EventSource.CLOSED;
    return open && Date.now() - this.#heardAt < SILENT_MILLIS;
  }

  /** A browser gives up for good on an error status, such as that of a gateway which is starting. This does not. */
  mend() {
    const source = this.#source;
    if (source && (source.readyState === EventSource.CLOSED || Date.now() - this.#heardAt > GIVE_UP_MILLIS)) {
      source.close();
      this.#connect();
    }
  }

  #connect() {
    const source = new EventSource(route(this.siteId, "/plan/stream?status=true"));
    source.onmessage = (event) => this.onPlan(JSON.parse(event.data));
    source.addEventListener("status", (event) => {
      this.#heardAt = Date.now();
      this.onStatus(JSON.parse(event.data));
    });
    source.onerror = () => source.close();
    this.#source = source;
    this.#heardAt = Date.now();
  }
}
