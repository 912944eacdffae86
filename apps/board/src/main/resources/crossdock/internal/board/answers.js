import { useEffect, useState } from "preact/hooks";
import { call, reasonOf } from "./api.js";
import { plainly } from "./faults.js";

/** Fetches a route, and again after each pause. It never shows the answer of another address.
 * @template T @param {string} address @param {number} pauseMillis @returns {{answer?: T, trouble?: string}} */
export function useAnswer(address, pauseMillis) {
  const [state, setState] = useState(/** @type {{address?: string, answer?: T, trouble?: string}} */ ({}));
  useEffect(() => {
    let wanted = true;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    /** @type {T | undefined} */
    let answer;
    async function fetchIt() {
      let trouble;
      try {
        answer = document.hidden && answer ? answer : await call(address);
      } catch (failure) {
        trouble = plainly(reasonOf(failure));
      }
      if (wanted) {
        setState({ address, answer, trouble });
        timer = setTimeout(fetchIt, pauseMillis);
      }
    }
    fetchIt();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [address, pauseMillis]);
  return state.address === address ? state : {};
}
