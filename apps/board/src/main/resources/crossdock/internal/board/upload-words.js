import { amount } from "./words.js";

/** What a row of a file can come to, in the order in which it is told. @type {Record<string, string>} */
export const RESULTS = {
  new: "new",
  changed: "changed",
  unchanged: "unchanged",
  applied: "applied",
  "still-cancelled": "still cancelled",
  outdated: "out of date",
  rejected: "rejected",
  pending: "not yet confirmed",
};

/** @type {Record<string, string>} */
export const EXPLANATIONS = {
  "still-cancelled":
    "A row that is as it was does not undo a cancellation. Undo that under Changes, or book the truck again.",
  outdated: "The site has newer word of it.",
  pending: "It is sent, and the board shows it once it counts. Do not import it again.",
};

/** @param {Outcome} outcome @returns {string} a key of RESULTS */
export function resultOf({ outcome, booking }) {
  switch (outcome) {
    case "rejected":
      return outcome;
    case "pending":
    case "waiting":
      return "pending";
    default:
      return booking ?? (outcome === "applied" ? outcome : "unchanged");
  }
}

/** As in "3 new, 1 still cancelled". @param {Record<string, number>} numbers by the keys of RESULTS */
export function tally(numbers) {
  return Object.entries(RESULTS)
    .filter(([result]) => numbers[result] > 0)
    .map(([result, word]) => `${amount(numbers[result])} ${word}`)
    .join(", ");
}
