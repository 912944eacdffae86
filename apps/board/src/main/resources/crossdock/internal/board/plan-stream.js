import { patched } from "./patch.js";

/** @typedef {{plan: Plan, fleet: Fleet, site: Site}} Picture */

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
  /** What this connection has told so far. @type {Picture | undefined} */
  #picture;
  #heardAt = 0;
  #otherTabs = new BroadcastChannel("plan-stream");

  /** @param {string} siteId @param {(picture: Picture) => void} onPicture @param {(status: Status) => void} onStatus */
  constructor(siteId, onPicture, onStatus) {
    this.siteId = siteId;
    this.onPicture = onPicture;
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

  /** Whether it can be left to bring the site's changes. */
  get bringsChanges() {
    return this.isFlowing && this.#picture !== undefined;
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
    const source = new EventSource(`board/stream/${encodeURIComponent(this.siteId)}`);
    this.#picture = undefined;
    source.onmessage = (event) => {
      const picture = patched(this.#picture, JSON.parse(event.data));
      this.#picture = picture;
      this.onPicture(picture);
    };
    source.addEventListener("status", (event) => {
      this.#heardAt = Date.now();
      this.onStatus(JSON.parse(event.data));
    });
    source.onerror = () => source.close();
    this.#source = source;
    this.#heardAt = Date.now();
  }
}
