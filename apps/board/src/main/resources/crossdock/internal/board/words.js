import { MINUTE } from "./zone.js";

/** @type {Path[]} */
export const PATHS = ["integrated", "sequential"];

const MOST_NAMED = 4;

const FORMATS = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat("en-GB", { maximumFractionDigits: digits, signDisplay: "negative" }),
);

/** With fewer decimals the larger it is. @param {number} value */
export function amount(value) {
  const size = Math.abs(value);
  return FORMATS[Number(size < 1000) + Number(size < 100)].format(value);
}

/** @param {number} value */
export function percent(value) {
  return `${FORMATS[1].format(value)}%`;
}

/** A dash for none. @param {number | null | undefined} value @param {(value: number) => string} format */
export function optional(value, format) {
  return value === null || value === undefined ? "–" : format(value);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${FORMATS[0].format(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {number} millis */
export function duration(millis) {
  const minutes = Math.round(millis / MINUTE);
  const rest = minutes % 60 ? ` ${minutes % 60} min` : "";
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h${rest}`;
}

/** @param {string} word */
export function capital(word) {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** With a capital and a full stop. A first word that may be an id stays as it is. @param {string} text */
export function sentence(text) {
  return (/^[a-z]+[ ,:]/.test(text) ? capital(text) : text) + (/[.?!:]$/.test(text) ? "" : ".");
}

/** @param {string} strategy */
export function strategyName(strategy) {
  return { fcfs: "First come, first served", repair: "Quick repair" }[strategy] ?? capital(strategy);
}

/** @param {{units: number}[]} loads */
export function pallets(loads) {
  return loads.reduce((sum, load) => sum + load.units, 0);
}

/** A change of the crew, as in "2 workers fewer". @param {number} workers */
export function moreOrFewer(workers) {
  return `${count(Math.abs(workers), "worker")} ${workers > 0 ? "more" : "fewer"}`;
}

/** The first few. @param {string[]} parts */
export function some(parts) {
  const more = parts.length - MOST_NAMED;
  return [...parts.slice(0, MOST_NAMED), ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
}
