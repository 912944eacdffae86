import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { reasonOf, SIGNED_OUT } from "./api.js";
import { plainly } from "./faults.js";
import { busyButton, closeButton } from "./ui.js";

const SHOWN_MILLIS = 4_000;
const OFFERED_MILLIS = 60_000;
const MOST_WARNINGS = 2;
const UNDO_KEYS = { "aria-keyshortcuts": "Control+Z Meta+Z", title: "Ctrl+Z" };

/** @typedef {{label: string, work: () => Promise<unknown>}} Offer */
/** @typedef {{sequence: number, warnings: string[]}} ShownPlan */
/** A change led to the warnings that are not `known` from before it, and are in the first plan from `sequence` on. Later ones
 * are not its doing, and must not stand beside its Undo.
 * @typedef {{known: string[], sequence: number}} Cause */
/** @typedef {{text: string, tone?: "warning" | "refused", offer?: Offer, cause?: Cause, caused?: string[]}} Notice */

/** @type {ShownPlan} */
const NO_PLAN = { sequence: 0, warnings: [] };

/** @type {(notice: import("preact/hooks").StateUpdater<Notice | undefined>) => void} */
let show = () => {};

/** @type {(change: (count: number) => number) => void} */
let countSending = () => {};

let shownPlan = NO_PLAN;

/** @type {(plan: ShownPlan) => void} */
let showPlan = () => {};

export function planWarnings() {
  return shownPlan.warnings;
}

/** For a site's page. Its notice goes with it, so that Undo never acts on another site than the one on screen.
 * @param {ShownPlan} [plan] */
export function useSiteNotices(plan = NO_PLAN) {
  useEffect(() => showPlan((shownPlan = plan)), [plan.sequence, plan.warnings.join("\n")]);
  useEffect(
    () => () => {
      showPlan((shownPlan = NO_PLAN));
      show(undefined);
    },
    [],
  );
}

/** @param {string} text @param {Offer} [offer] @param {Promise<Cause>} [cause] */
export function announce(text, offer, cause) {
  tell({ text, offer }, cause);
}

/** For what did not go quite as the user meant. @param {string} text @param {Offer} [offer] @param {Promise<Cause>} [cause] */
export function warn(text, offer, cause) {
  tell({ text, tone: "warning", offer }, cause);
}

/** Without its cause a notice still holds, and the warnings are under "Needs attention". @param {Notice} notice @param {Promise<Cause>} [asked] */
function tell(notice, asked) {
  show(notice);
  asked?.then(
    (cause) => show((latest) => (latest === notice ? { ...notice, cause } : latest)),
    () => {},
  );
}

/** While a change is on its way, Undo would take back the one before it.
 * @template T @param {Promise<T>} sending @returns {Promise<T>} */
export function holdingOffer(sending) {
  countSending((count) => count + 1);
  return sending.finally(() => countSending((count) => count - 1));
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
  const [plan, setPlan] = useState(shownPlan);
  const [sending, setSending] = useState(0);
  show = setNotice;
  countSending = setSending;
  showPlan = setPlan;
  useEffect(() => setNotice((latest) => latest && withCaused(latest, plan)), [notice, plan]);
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
  const fresh = plan.warnings.filter((text) => notice?.caused?.includes(text));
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
            { "aria-disabled": sending > 0, ...(offer.label === "Undo" && UNDO_KEYS) },
          ),
        closeButton(() => setNotice(undefined)),
      ),
  );
}

/** @param {Notice} notice @param {ShownPlan} plan @returns {Notice} */
function withCaused(notice, { sequence, warnings }) {
  const { cause } = notice;
  return cause && sequence >= cause.sequence
    ? { ...notice, cause: undefined, caused: warnings.filter((text) => !cause.known.includes(text)) }
    : notice;
}

/** In a field the keys undo typing, and behind a dialog nothing is to happen. @param {KeyboardEvent} event */
function asksForUndo({ key, ctrlKey, metaKey, shiftKey, repeat, target }) {
  const elsewhere =
    (target instanceof Element && target.matches("input, textarea")) || document.querySelector(":modal");
  return (ctrlKey || metaKey) && !shiftKey && !repeat && key.toLowerCase() === "z" && !elsewhere;
}
