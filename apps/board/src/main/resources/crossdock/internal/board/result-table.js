import { h } from "preact";
import { table } from "./ui.js";
import { amount, percent, strategyName } from "./words.js";

/** @type {[string, (result: Result) => number | undefined][]} */
const AMOUNTS = [
  ["Total", ({ cost }) => cost.total],
  ["Travel", ({ cost }) => cost.travel],
  ["Storage", ({ cost }) => cost.storage],
  ["Delay", ({ cost }) => cost.delay],
  ["Missed", ({ cost }) => cost.missed],
  ["Change", ({ cost }) => cost.change],
  ["Pallet-metres", (result) => result.palletMeters],
  ["Stored pallets", (result) => result.storedPallets],
  ["Late trucks", (result) => result.lateTrucks],
  ["Overrun", (result) => result.overrunPeriods],
  ["Solve seconds", (result) => result.solveMillis / 1000],
];

/** @param {[string, Result | null][]} results by strategy; null for one that gave no plan @param {number} [rounds] how many each is the sum of */
export function resultTable(results, rounds = 1) {
  const columns = AMOUNTS.filter(([, of]) => results.some(([, result]) => result && of(result) !== undefined));
  const gaps = results.some(([, result]) => result?.gapPercent !== undefined);
  return h(
    "div",
    { class: "wide" },
    table(
      ["", ...columns.map(([name]) => `>${name}`), ...(gaps ? [">Gap"] : [])],
      results.map(([strategy, result]) => [
        h("b", { class: `path ${strategy}` }, strategyName(strategy)),
        ...(result
          ? [
              ...columns.map(([, of]) => amount(Number(of(result)) / rounds)),
              ...(gaps ? [percent(Number(result.gapPercent))] : []),
            ]
          : ["No answer"]),
      ]),
    ),
  );
}
