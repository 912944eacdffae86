import { Refusal, statusOf } from "./api.js";
import { retract } from "./events.js";
import { announce, holdingOffer, planWarnings, warn } from "./notices.js";
import { count, sentence } from "./words.js";

const MOST_REASONS = 3;

const CONFLICT = 409;

/** With its own way to undo it, if a retraction may not do.
 * @typedef {Accepted & {takeBack?: (eventIds: string[]) => Promise<Accepted>}} Sent */

/** Whether the site as it is now refused a change, which was well formed. @param {unknown} failure @returns {failure is Refusal} */
export function isConflict(failure) {
  return failure instanceof Refusal && failure.status === CONFLICT;
}

/**
 * Tells the user what really came of a change, with any warning that it leads to, and offers to undo it. Fails with the
 * reason if it was rejected, and none of it applied.
 * @param {string} siteId @param {Promise<Sent>} sending from `change`
 * @param {string | ((outcomes: Outcome[]) => string)} done Text is said only if something was applied. A function also
 *   words a change that left all as it was. Neither is used while an outcome is open.
 * @param {{undo?: "Undo" | "Redo" | false, known?: string[]}} [options] the button's label, or false for none; and the
 *   plan's warnings from before, if the change was not sent just now
 * @returns {Promise<Outcome[]>}
 */
export async function perform(siteId, sending, done, { undo = "Undo", known = planWarnings() } = {}) {
  const sent = await holdingOffer(sending);
  const { outcomes: all = [], takeBack = (ids) => retract(siteId, ids) } = sent;
  const outcomes = all.filter(({ type }) => type !== "clock-advanced");
  const having = (/** @type {Outcome["outcome"][]} */ ...words) =>
    outcomes.filter(({ outcome }) => words.includes(outcome));
  const [applied, rejected, open] = [having("applied"), having("rejected"), having("pending", "waiting")];
  const ids = [...applied, ...open].map(({ id }) => id);
  if (rejected.length > 0 && ids.length === 0) {
    throw new Refusal(CONFLICT, reasons(rejected));
  }
  const text = typeof done === "string" ? done : done(outcomes);
  const offer = undo && ids.length > 0 ? reversal(siteId, () => takeBack(ids), text, undo) : undefined;
  const refused = rejected.length > 0 ? [`${count(rejected.length, "change")} refused:`, ...reasons(rejected)] : [];
  if (open.length > 0) {
    const lead = "Sent, but not confirmed yet. Do not send it again: the board shows it once it counts.";
    warn([lead, ...[...reasons(open), ...refused].map(sentence)].join(" "), offer);
  } else if (applied.length === 0 && typeof done === "string") {
    warn(["Nothing has changed.", ...reasons(outcomes).map(sentence)].join(" "));
  } else if (typeof done === "string" && applied.every(({ reason }) => reason)) {
    warn(`That is on record, but the plan does not show it. ${reasons(outcomes).map(sentence).join(" ")}`, offer);
  } else {
    const buts = [...reasons(applied), ...refused].map(sentence);
    const cause = statusOf(siteId).then(({ sequence }) => ({ known, sequence }));
    (buts.length > 0 ? warn : announce)([text, ...buts].join(" "), offer, cause);
  }
  return outcomes;
}

/** @param {Outcome[]} outcomes */
function reasons(outcomes) {
  const all = [...new Set(outcomes.flatMap(({ reason }) => reason ?? []))];
  return all.length > MOST_REASONS ? [...all.slice(0, MOST_REASONS), `and ${all.length - MOST_REASONS} more`] : all;
}

/** @param {string} siteId @param {() => Promise<Accepted>} takeBack @param {string} text @param {"Undo" | "Redo"} label
 * @returns {import("./notices.js").Offer} */
function reversal(siteId, takeBack, text, label) {
  const deed = text.replace(/^Undone: /, "");
  return {
    label,
    work: () =>
      label === "Undo"
        ? perform(siteId, takeBack(), `Undone: ${deed}`, { undo: "Redo" })
        : perform(siteId, takeBack(), deed),
  };
}
