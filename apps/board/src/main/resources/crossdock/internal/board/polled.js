import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf, Refusal } from "./api.js";

/** @template T @typedef {{value?: T, readAt?: number, trouble?: string}} Polled */

/** Reads something again and again while the page is in sight. Through an outage the last answer stays, with the trouble.
 * @template T @param {() => Promise<T>} read @param {number} everyMillis @returns {[Polled<T>, () => Promise<void>]} and a way to read it at once */
export function usePolled(read, everyMillis) {
  const [state, setState] = useState(/** @type {Polled<T>} */ ({}));
  const turns = useRef({ asked: 0, answered: 0 }).current;

  async function refresh() {
    const turn = ++turns.asked;
    /** @type {(last: Polled<T>) => Polled<T>} */
    const next = await read().then(
      (value) => () => ({ value, readAt: Date.now() }),
      (failure) => (last) => {
        const isGone = failure instanceof Refusal && [401, 403, 404].includes(failure.status);
        return { ...(isGone ? {} : last), trouble: reasonOf(failure) };
      },
    );
    if (turn > turns.answered) {
      turns.answered = turn;
      setState(next);
    }
  }

  useEffect(() => {
    const look = () => document.hidden || turns.answered < turns.asked || refresh();
    const timer = setInterval(look, everyMillis);
    document.addEventListener("visibilitychange", look);
    refresh();
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", look);
    };
  }, []);
  return [state, refresh];
}
