import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { closeButton } from "./ui.js";

const SHOWN_MILLIS = 4_000;

/** @typedef {{text: string, refused: boolean}} Notice */

/** @type {(notice: Notice) => void} */
let show = () => {};

/** @param {string} text */
export function announce(text) {
  show({ text, refused: false });
}

/** Tells the user how it went. @param {Promise<unknown>} work @param {string} done */
export function report(work, done) {
  return work.then(
    () => announce(done),
    (failure) => show({ text: reasonOf(failure), refused: true }),
  );
}

/** The latest notice. A refusal stays until it is closed. */
export function Notices() {
  const [notice, setNotice] = useState(/** @type {Notice | undefined} */ (undefined));
  show = setNotice;
  useEffect(() => {
    const timer = notice?.refused ? undefined : setTimeout(() => setNotice(undefined), SHOWN_MILLIS);
    return () => clearTimeout(timer);
  }, [notice]);
  return h(
    "div",
    { class: "notices", role: "status" },
    notice &&
      h(
        "div",
        { class: notice.refused ? "notice refused" : "notice" },
        notice.text,
        closeButton(() => setNotice(undefined)),
      ),
  );
}
