import { h } from "preact";
import { partsOf } from "./costs.js";
import { table } from "./ui.js";
import { amount, capital, percent, strategyName } from "./words.js";

/** @typedef {[heading: string, of: (result: Result) => number | undefined, format?: (value: number) => string]} Column */

/** @type {Column[]} */
const FIGURES = [
  ["Pallet-metres", (result) => result.palletMeters],
  ["Stored pallets", (result) => result.storedPallets],
  ["Late trucks", (result) => result.lateTrucks],
  ["Overrun", (result) => result.overrunPeriods],
  ["Solve seconds", (result) => result.solveMillis / 1000],
  ["Search had", (result) => result.searchPercent, (value) => `${value}%`],
];

/** A wider gap says more about the bound than about the plan. `Numbers.gap` has the same limit. @param {Result} result */
const hasTellingGap = (result) => result.gapPercent !== undefined && result.gapPercent <= 25;

/** @param {[string, Result | null][]} results by strategy; null for one that gave no plan
 * @param {Dock["money"]} money @param {number} [rounds] how many each is the sum of */
export function resultTable(results, money, rounds = 1) {
  const parts = new Map(results.flatMap(([, result]) => (result ? partsOf(result.cost) : [])));
  /** @type {Column[]} */
  const columns = [
    ["Total", ({ cost }) => cost.total, money],
    ...[...parts.keys()].map(
      (name) => /** @type {Column} */ ([capital(name), ({ cost }) => new Map(partsOf(cost)).get(name) ?? 0, money]),
    ),
    ...FIGURES.filter(([, of]) => results.some(([, result]) => result && of(result) !== undefined)),
  ];
  const gaps = results.some(([, result]) => result && hasTellingGap(result));
  return h(
    "div",
    { class: "wide" },
    table(
      ["", ...columns.map(([name]) => `>${name}`), ...(gaps ? [">Gap"] : [])],
      results.map(([strategy, result]) => [
        h("b", { class: `path ${strategy}` }, strategyName(strategy)),
        ...(result
          ? [
              ...columns.map(([, of, format = amount]) =>
                of(result) === undefined ? "–" : format(Number(of(result)) / rounds),
              ),
              ...(gaps ? [hasTellingGap(result) ? percent(Number(result.gapPercent)) : "–"] : []),
            ]
          : ["No answer"]),
      ]),
    ),
  );
}
