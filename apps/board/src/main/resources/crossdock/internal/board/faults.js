import { capital, sentence } from "./words.js";

/** The gateway puts a fault after its place in the request, as in "line 1: doors[2] (D3).id: must not be empty". */
const IN_BATCH = /^(?:line \d+|event \[\d+\]): /;
const PLACED = /^([a-z][A-Za-z]*(?:\[\d+\](?: \(.*?\))?|\.\w+)*): (.+)$/;
const STEP = /\[(\d+)\](?: \(.*?\)(?=[.[]|$))?|(\w+)/g;

const INSTANT = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/** @type {[RegExp, string][]} */
const PLAIN_WORDS = [
  [/^".*(?:"|\.\.\.) is longer than the limit of (\d+) bytes$/, "is too long: $1 letters at most"],
  [/ days after the event\b/, " days ahead"],
  [/Give it an offset$/, "Choose a time outside that hour"],
];

/** @typedef {(string | number)[]} Steps to a value in the request, such as ["doors", 2, "id"] */

/** @param {string} line @returns {{steps: Steps, cause: string}} */
export function parseFault(line) {
  const fault = line.replace(IN_BATCH, "");
  const [, path = "", cause = fault] = PLACED.exec(fault) ?? [];
  return {
    steps: [...path.matchAll(STEP)].map(([, index, name]) => name ?? Number(index)),
    cause: PLAIN_WORDS.reduce((text, [words, plain]) => text.replace(words, plain), cause),
  };
}

/** For a place that no field has a label for: "Doors 3, id". @param {Steps} steps */
export function placeName(steps) {
  const words = steps
    .filter((step, index) => index > 0 || (step !== "truck" && step !== "site"))
    .map((step) => (typeof step === "number" ? ` ${step + 1}` : `, ${step.replace(/[A-Z]/g, " $&").toLowerCase()}`));
  return capital(words.join("").replace(/^,? /, ""));
}

/** @param {string} label @param {string} cause */
export function labelled(label, cause) {
  return sentence(label ? `${label}: ${cause}` : cause);
}

/** The gateway writes the times in its reasons in UTC. @param {string} reason @param {Zone} zone @param {number} now */
export function inLocalTime(reason, zone, now) {
  return zone.brief(reason, now).replace(INSTANT, (time) => zone.when(Date.parse(time), now));
}

/** Faults, one a line, as sentences without paths. @param {string} reason */
export function plainly(reason) {
  return reason
    .split("\n")
    .map(parseFault)
    .map(({ steps, cause }) => labelled(placeName(steps), cause))
    .join("\n");
}
