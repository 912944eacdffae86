import { h } from "preact";
import { retract } from "./events.js";
import { announce, report, warn } from "./notices.js";
import { perform } from "./outcomes.js";
import { busyButton, card, table } from "./ui.js";
import { scrolling } from "./upload-preview.js";
import { EXPLANATIONS, resultOf, RESULTS, tally } from "./upload-words.js";
import { amount, capital, count, sentence } from "./words.js";

const MOST_LISTED = 200;

/** @typedef {{name: string, outcomes: Outcome[], creates: boolean}} Imported of a file, which `creates` its site or not */

/** By site, this tab's latest import, until it is undone. @type {Map<string, Imported>} */
const latest = new Map();

/** @param {Outcome} outcome */
const counts = ({ outcome }) => outcome === "applied" || outcome === "pending" || outcome === "waiting";

/** A site cannot do without its first settings. @param {Imported} imported */
function undoable({ outcomes, creates }) {
  return outcomes.filter((outcome) => counts(outcome) && !(creates && outcome.type === "site-configured"));
}

/** Not as the file has it, for all that is known. @param {Outcome} outcome */
function isAmiss(outcome) {
  const fine = ["new", "changed", "unchanged", "applied"].includes(resultOf(outcome));
  return !fine || (outcome.outcome === "applied" && outcome.reason !== undefined);
}

/** @param {Imported} imported */
function summary({ name, outcomes }) {
  const settings = outcomes.find(({ type }) => type === "site-configured");
  const trucks = outcomes.filter(({ type }) => type === "truck-announced");
  const updates = outcomes.filter(({ type }) => type !== "site-configured" && type !== "truck-announced");
  /** @param {Outcome[]} some @param {string} noun */
  const part = (some, noun) => {
    const results = some.map(resultOf);
    const numbers = Object.fromEntries(
      Object.keys(RESULTS).map((key) => [key, results.filter((each) => each === key).length]),
    );
    return some.length > 0 && `Of ${count(some.length, noun)}: ${tally(numbers)}.`;
  };
  return [
    outcomes.some(counts) ? `Imported ${name}.` : `${name} has changed nothing.`,
    part(trucks, "truck"),
    part(updates, "update"),
    settings && `Doors and settings: ${RESULTS[resultOf(settings)]}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {string} siteId @param {Imported} imported */
async function undo(siteId, imported) {
  const ids = undoable(imported).map(({ id }) => id);
  const deed = imported.creates ? `Imported the trucks of ${imported.name}.` : `Imported ${imported.name}.`;
  await perform(siteId, retract(siteId, ids), `Undone: ${deed}`, { undo: "Redo" });
  if (latest.get(siteId) === imported) {
    latest.delete(siteId);
  }
}

/** Tells what an import came to, and offers to undo it.
 * @param {string} siteId @param {Imported} imported @returns {boolean} whether the site is now as the file has it */
export function tellOutcome(siteId, imported) {
  const whole = !imported.outcomes.some(isAmiss);
  const offer = undoable(imported).length > 0 ? { label: "Undo", work: () => undo(siteId, imported) } : undefined;
  latest.set(siteId, imported);
  (whole ? announce : warn)(summary(imported), offer);
  return whole;
}

/** A notice gives way to the next, and has no room for reasons. @param {string} siteId */
export function latestImport(siteId) {
  const imported = latest.get(siteId);
  if (!imported) {
    return undefined;
  }
  const amiss = imported.outcomes.filter(isAmiss);
  return card(
    "Last import",
    h("p", null, summary(imported)),
    amiss.length > 0 && scrolling(table(["What", "Outcome", "Why"], amiss.slice(0, MOST_LISTED).map(row))),
    amiss.length > MOST_LISTED && h("p", { class: "hint" }, `And ${amount(amiss.length - MOST_LISTED)} more.`),
    undoable(imported).length > 0 &&
      h(
        "div",
        { class: "form-end" },
        busyButton("Undo the import", () => report(undo(siteId, imported))),
      ),
  );
}

/** @param {Outcome} outcome */
function row(outcome) {
  const result = resultOf(outcome);
  const why = EXPLANATIONS[result] ?? outcome.reason;
  return [h("b", null, outcome.truckId ?? "Doors and settings"), capital(RESULTS[result]), why && sentence(why)];
}
