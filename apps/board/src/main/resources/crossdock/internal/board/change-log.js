import { useEffect, useMemo, useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { readChanges } from "./audit.js";

/** A read costs the gateway a scan of the topic, so a busy site is not read on every revision. */
const REST_MILLIS = 1_000;

/** Not every change raises the site's revision. */
const LOOK_EVERY_MILLIS = 5_000;

/** Further behind than this, the list begins anew. */
const MOST_PAGES_BEHIND = 10;

/** So many older pages are searched before the user has to ask for more. */
const PAGES_PER_STEP = 30;

/** @typedef {{changes?: Change[], next?: number, trouble?: string}} Log the newest first, and where older ones begin */

/** @param {Change} change */
export function keyOf({ recordedAt, event }) {
  return `${recordedAt} ${event.id}`;
}

/** An unbroken run of a site's changes, from the newest back. It makes one read at a time. */
class ChangeLog {
  /** @type {Log} */
  #log = {};
  #reading = Promise.resolve();

  /** @param {string} siteId @param {(log: Log) => void} listener @param {string} [type] of event; by default all */
  constructor(siteId, listener, type) {
    this.type = type;
    this.siteId = siteId;
    this.listener = listener;
  }

  readNewer() {
    return this.#inTurn(async ({ changes: known = [], next }) => {
      const keys = new Set(known.map(keyOf));
      /** @type {Change[]} */
      const newer = [];
      /** @type {number | undefined} */
      let before;
      for (let pages = 0; pages < MOST_PAGES_BEHIND; pages++) {
        const page = await readChanges(this.siteId, { type: this.type, before });
        newer.push(...page.changes.filter((change) => !keys.has(keyOf(change))));
        if (page.changes.some((change) => keys.has(keyOf(change)))) {
          return { changes: newer.length > 0 ? [...newer, ...known] : known, next };
        }
        before = page.next ?? undefined;
        if (before === undefined || known.length === 0) {
          break;
        }
      }
      return { changes: newer, next: before };
    });
  }

  readOlder() {
    return this.#inTurn(async ({ changes = [], next }) => {
      const page = next === undefined ? undefined : await readChanges(this.siteId, { type: this.type, before: next });
      return { changes: [...changes, ...(page?.changes ?? [])], next: page?.next ?? undefined };
    });
  }

  /** @param {(log: Log) => Promise<Log>} read */
  #inTurn(read) {
    return (this.#reading = this.#reading.then(async () => {
      this.#log = await read(this.#log).catch((failure) => ({ ...this.#log, trouble: reasonOf(failure) }));
      this.listener(this.#log);
    }));
  }
}

/** A site's changes, kept up to date. @param {string} siteId @param {number} revision the site's
 * @param {string} [type] only the events of this type, and their retractions */
export function useChangeLog(siteId, revision, type) {
  const [log, setLog] = useState(/** @type {Log} */ ({}));
  const reader = useMemo(() => new ChangeLog(siteId, setLog, type), [siteId, type]);
  const [last, setLast] = useState({ revision: -1, at: 0 });
  const [reading, setReading] = useState(false);
  const behind = revision !== last.revision;
  useEffect(() => {
    async function read() {
      setReading(true);
      await reader.readNewer();
      setLast({ revision, at: Date.now() });
      setReading(false);
    }
    const rest = last.at + (behind ? REST_MILLIS : LOOK_EVERY_MILLIS) - Date.now();
    const timer = reading ? undefined : setTimeout(read, Math.max(0, rest));
    return () => clearTimeout(timer);
  }, [reader, revision, last, reading]);
  return { ...log, reader };
}

/** Reads older pages for as long as they are wanted. @param {ReturnType<typeof useChangeLog>} log @param {boolean} wanted */
export function useOlder({ next, trouble, reader }, wanted) {
  const [pagesLeft, setPagesLeft] = useState(PAGES_PER_STEP);
  const searching = next !== undefined && wanted && pagesLeft > 0 && !trouble;
  useEffect(() => {
    if (searching) {
      reader.readOlder().then(() => setPagesLeft((left) => left - 1));
    }
  }, [searching, pagesLeft]);
  return { searching, searchOn: () => setPagesLeft(PAGES_PER_STEP) };
}
