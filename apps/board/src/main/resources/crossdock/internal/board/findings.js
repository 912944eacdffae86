import { h } from "preact";
import { Chart } from "./chart.js";
import { card } from "./ui.js";
import { amount, capital, count, PATHS, percent } from "./words.js";
import { dayName } from "./zone.js";

export const COLOURS = { integrated: "#5546c9", sequential: "#b8690a", neither: "#8593a5" };

/** @param {Verdict} verdict @param {Interval | null} saving @param {(value: number) => string} format @param {string} shortage */
function headline(verdict, saving, format, shortage) {
  if (saving === null) {
    return [h("p", { class: "verdict open" }, "Too few days to name a winner"), h("p", null, shortage)];
  }
  return [
    h(
      "p",
      { class: "verdict" },
      verdict === "no-clear-difference"
        ? "No clear difference"
        : `${capital(verdict)} is cheaper by ${format(Math.abs(saving.mean))}`,
    ),
    h("p", null, `With 95% confidence, integration ${range(saving, format)}.`),
  ];
}

/** @param {Interval} saving @param {(value: number) => string} format */
function range({ low, high }, format) {
  if (low >= 0) {
    return `saves between ${format(low)} and ${format(high)}`;
  }
  return high <= 0
    ? `adds between ${format(Math.abs(high))} and ${format(-low)}`
    : `saves up to ${format(high)}, or adds up to ${format(-low)}`;
}

/** @param {Comparison} comparison */
export function plannedFinding({ planned, days }) {
  /** @param {boolean} over */
  const savings = (over) => days.map((day) => (day.over === over ? day.plannedSavingPercent : null));
  return card(
    "Planned saving",
    headline(
      planned.verdict,
      planned.savingPercent,
      percent,
      `It takes ${planned.daysNeeded} whole days, and there ${planned.days === 1 ? "is" : "are"} ${planned.days}.`,
    ),
    h(
      "p",
      { class: "hint" },
      `What the two paths' plans promise for the same requests. A day's trucks count once, however many rounds planned them.`,
      planned.savingPercent && ` This is from ${count(planned.days, "whole day")}.`,
    ),
    days.length > 0 &&
      h(Chart, {
        label: "Planned saving by day",
        names: days.map((day) => dayName(day.date)),
        format: percent,
        series: [
          { name: "Whole day", colour: COLOURS.integrated, values: savings(true) },
          { name: "Not over yet", colour: COLOURS.integrated, hollow: true, values: savings(false) },
        ],
      }),
  );
}

/** @param {Comparison} comparison @param {Dock} dock */
export function realisedFinding({ realised, days }, { site, money }) {
  const { integrated, sequential, dockings } = realised;
  const shortage = `It takes ${realised.daysNeeded} whole days of each path under the split policy. There are ${integrated.days} integrated and ${sequential.days} sequential.`;
  const means = PATHS.flatMap((path) =>
    realised[path].costPerPallet === null
      ? []
      : `${money(realised[path].costPerPallet)} on ${count(realised[path].days, `${path} day`)}`,
  );
  return card(
    "Realised cost",
    headline(realised.verdict, realised.savingPerPallet, (value) => `${money(value)} a pallet`, shortage),
    h(
      "p",
      { class: "hint" },
      dockings.trucks === 0
        ? "It is priced from reported dockings and departures, and there are none yet."
        : `Priced from the reported dockings of ${count(dockings.trucks, "truck")}.`,
      means.length > 0 && ` A pallet cost ${means.join(", and ")}.`,
      realised.savingPerPallet && " Judge a trial on its last day: one that is judged daily will name false winners.",
    ),
    dockings.pallets > 0 &&
      h(Chart, {
        label: `Realised cost of a pallet by day${site.currency ? `, in ${site.currency}` : ""}`,
        names: days.map((day) => dayName(day.date)),
        format: amount,
        series: [
          ...PATHS.map((path) => ({
            name: capital(path),
            colour: COLOURS[path],
            pale: path === "sequential",
            values: days.map((day) => (day.inTrial && day.arm === path ? day.realisedCostPerPallet : null)),
          })),
          {
            name: "Not in the trial",
            colour: COLOURS.neither,
            values: days.map((day) => (day.inTrial ? null : day.realisedCostPerPallet)),
          },
        ],
      }),
  );
}
