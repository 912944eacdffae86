import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf, SIGNED_OUT } from "./api.js";
import { plainly } from "./faults.js";
import { busyButton, closeButton } from "./ui.js";

const SHOWN_MILLIS = 4_000;
const OFFERED_MILLIS = 60_000;
const MOST_WARNINGS = 2;

/** @typedef {{label: string, work: () => Promise<unknown>}} Offer */
/** @typedef {{text: string, tone?: "warning" | "refused", offer?: Offer, known?: string[]}} Notice it also tells of the plan's warnings beyond those `known` */

/** @type {(notice: Notice | undefined) => void} */
let show = () => {};

/** Those of the plan on screen. @type {string[]} */
let warnings = [];

/** @type {(warnings: string[]) => void} */
let showWarnings = () => {};

export function planWarnings() {
  return warnings;
}

/** For a site's page. Its notice goes with it, so that Undo never acts on another site than the one on screen.
 * @param {string[]} current its plan's warnings */
export function useSiteNotices(current) {
  useEffect(() => showWarnings((warnings = current)), [current.join("\n")]);
  useEffect(
    () => () => {
      showWarnings((warnings = []));
      show(undefined);
    },
    [],
  );
}

/** @param {string} text @param {Offer} [offer] @param {string[]} [known] */
export function announce(text, offer, known) {
  show({ text, offer, known });
}

/** For what did not go quite as the user meant. @param {string} text @param {Offer} [offer] @param {string[]} [known] */
export function warn(text, offer, known) {
  show({ text, tone: "warning", offer, known });
}

/** Tells the user if work outside a form fails. @param {Promise<unknown>} work @param {string} [done] to say if it does not */
export function report(work, done) {
  return work.then(
    () => done && announce(done),
    (failure) => show({ text: plainly(reasonOf(failure)), tone: "refused" }),
  );
}

/** The latest notice. Good news goes by itself, unless the user is at it. */
export function Notices() {
  const [notice, setNotice] = useState(/** @type {Notice | undefined} */ (undefined));
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [current, setCurrent] = useState(warnings);
  show = setNotice;
  showWarnings = setCurrent;
  useEffect(() => {
    const expire = () => holder.current?.matches(":hover, :focus-within") || setNotice(undefined);
    const timer =
      notice && !notice.tone ? setInterval(expire, notice.offer ? OFFERED_MILLIS : SHOWN_MILLIS) : undefined;
    return () => clearInterval(timer);
  }, [notice]);
  useEffect(() => {
    addEventListener(SIGNED_OUT, () => setNotice(undefined));
    addEventListener("keydown", (key) => {
      const undo = holder.current?.querySelector("[aria-keyshortcuts]");
      if (undo instanceof HTMLElement && asksForUndo(key)) {
        key.preventDefault();
        undo.click();
      }
    });
  }, []);
  const offer = notice?.offer;
  const fresh = current.filter((text) => notice?.known?.includes(text) === false);
  return h(
    "div",
    { class: "notices", role: "status", ref: holder },
    notice &&
      h(
        "div",
        { class: `notice ${notice.tone ?? (fresh.length > 0 ? "warning" : "")}` },
        h(
          "span",
          null,
          notice.text,
          fresh.length > 0 && `\nThe plan now warns: ${fresh.slice(0, MOST_WARNINGS).join(" ")}`,
        ),
        offer &&
          busyButton(
            offer.label,
            () => offer.work().catch((failure) => show({ text: plainly(reasonOf(failure)), tone: "refused", offer })),
            offer.label === "Undo" ? { "aria-keyshortcuts": "Control+Z Meta+Z", title: "Ctrl+Z" } : {},
          ),
        closeButton(() => setNotice(undefined)),
      ),
  );
}

/** In a field the keys undo typing, and behind a dialog nothing is to happen. @param {KeyboardEvent} event */
function asksForUndo({ key, ctrlKey, metaKey, shiftKey, repeat, target }) {
  const elsewhere =
    (target instanceof Element && target.matches("input, textarea")) || document.querySelector(":modal");
  return (ctrlKey || metaKey) && !shiftKey && !repeat && key.toLowerCase() === "z" && !elsewhere;
}
