import { h } from "preact";
import { Chart } from "./chart.js";
import { card } from "./ui.js";
import { amount, capital, count, PATHS, percent } from "./words.js";
import { dayName } from "./zone.js";

export const COLOURS = { integrated: "#5546c9", sequential: "#b8690a", neither: "#8593a5" };

const DOUBT = "That may be chance, and may turn.";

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

/** Which path is ahead where that is no verdict yet. Whole days count alike, as they will in the verdict.
 * @param {Comparison["days"]} days */
function plannedLead(days) {
  const priced = days.filter((day) => day.plannedSavingPercent !== null);
  const whole = priced.filter((day) => day.over);
  const sum = (/** @type {typeof days} */ some, /** @type {(day: typeof days[0]) => number} */ of) =>
    some.reduce((total, day) => total + of(day), 0);
  if (priced.length === 0) {
    return "So far neither path is ahead: no round has given two plans with costs to compare.";
  }
  const saving = whole.length
    ? sum(whole, (day) => Number(day.plannedSavingPercent)) / whole.length
    : 100 * (1 - sum(priced, (day) => day.planned.integrated) / sum(priced, (day) => day.planned.sequential));
  const basis = whole.length ? `over ${count(whole.length, "whole day")}` : "with no day over yet";
  const size = percent(Math.abs(saving));
  if (size === percent(0)) {
    return `So far the two paths cost the same on paper, ${basis}.`;
  }
  const [path, way] = saving > 0 ? ["integrated", "less"] : ["sequential", "more"];
  return `So far the ${path} path is cheaper on paper: integrated plans cost ${size} ${way}, ${basis}. ${DOUBT}`;
}

/** @param {Comparison["realised"]} realised @param {Dock["money"]} money */
function realisedLead({ integrated, sequential }, money) {
  if (integrated.costPerPallet === null || sequential.costPerPallet === null) {
    return undefined;
  }
  const saving = sequential.costPerPallet - integrated.costPerPallet;
  const size = money(Math.abs(saving));
  return size === money(0)
    ? "So far a pallet has cost the same on both paths' days."
    : `So far the ${saving > 0 ? "integrated" : "sequential"} path's days are cheaper, by ${size} a pallet. ${DOUBT}`;
}

/** @param {Verdict} verdict @param {string | undefined} text */
function lead(verdict, text) {
  return text && !PATHS.some((path) => path === verdict) && h("p", { class: "lead" }, text);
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
    lead(planned.verdict, plannedLead(days)),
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
    lead(realised.verdict, realisedLead(realised, money)),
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
