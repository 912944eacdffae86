import { h } from "preact";
import { Chart } from "./chart.js";
import { card, table } from "./ui.js";
import { amount, count, optional, percent, strategyName } from "./words.js";
import { dayName } from "./zone.js";

export const COLOURS = {
  integrated: "#5546c9",
  sequential: "#b8690a",
  fcfs: "#0b7562",
  actual: "#c0261c",
  neither: "#8593a5",
};

const DOUBT = "That may be chance, and may turn.";

/** @param {Verdict} verdict @param {Interval | null} saving @param {(value: number) => string} format @param {string} shortage
 * @param {string} [subject] whose saving it is */
function headline(verdict, saving, format, shortage, subject = "integration") {
  if (saving === null) {
    return [h("p", { class: "verdict open" }, "Too few days to name a winner"), h("p", null, shortage)];
  }
  return [
    h(
      "p",
      { class: "verdict" },
      verdict === "no-clear-difference"
        ? "No clear difference"
        : `${strategyName(verdict)} is cheaper by ${format(Math.abs(saving.mean))}`,
    ),
    h("p", null, `With 95% confidence, ${subject} ${range(saving, format)}.`),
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

/** @param {Comparison["realised"]} realised @param {Contrast} pair @param {Dock["money"]} money */
function realisedLead(realised, { arm, against }, money) {
  const [own, other] = [realised[arm].costPerPallet, realised[against].costPerPallet];
  if (own === null || other === null) {
    return undefined;
  }
  const size = money(Math.abs(other - own));
  return size === money(0)
    ? "So far a pallet has cost the same on the days of both."
    : `So far the ${armName(other > own ? arm : against)} days are cheaper, by ${size} a pallet. ${DOUBT}`;
}

/** @param {string} arm */
function armName(arm) {
  return strategyName(arm).toLowerCase();
}

/** @param {Verdict} verdict @param {string | undefined} text */
function lead(verdict, text) {
  return text && (verdict === "too-few-days" || verdict === "no-clear-difference") && h("p", { class: "lead" }, text);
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

/** @param {Comparison["realised"]} realised @param {Contrast} pair @param {Dock["money"]} money */
function contrast(realised, pair, money) {
  const { arm, against, verdict, savingPerPallet, moreDays } = pair;
  const shortage = `It takes at least ${realised.daysNeeded} whole days of each under the split policy. There are ${realised[arm].days} ${armName(arm)} and ${realised[against].days} ${armName(against)}.`;
  return [
    h("h3", null, `${strategyName(arm)} against ${armName(against)}`),
    headline(verdict, savingPerPallet, (value) => `${money(value)} a pallet`, shortage, armName(arm)),
    lead(verdict, realisedLead(realised, pair, money)),
    verdict === "no-clear-difference" &&
      h(
        "p",
        null,
        moreDays === null
          ? "At this rate no winner will show within a year: any difference is small beside that between days."
          : `If the difference stays as it is, a winner needs about ${count(moreDays, "more day")}.`,
      ),
  ];
}

/** @param {Comparison} comparison @param {Dock} dock */
export function realisedFinding({ realised, days }, { site, money }) {
  const { contrasts, dockings } = realised;
  const arms = [...new Set(contrasts.flatMap(({ arm, against }) => [arm, against]))];
  const unfollowed = days.filter((day) => day.leftOut === "not-followed").length;
  return card(
    "Realised cost",
    contrasts.map((pair) => contrast(realised, pair, money)),
    unfollowed > 0 &&
      h(
        "p",
        { class: "caution" },
        `${count(unfollowed, "day")} left out, because too few trucks used their planned door.`,
      ),
    arms.some((arm) => realised[arm].adherencePercent !== null) &&
      table(
        ["Arm", ">Days", ">A pallet", ">At planned door"],
        arms.map((arm) => [
          strategyName(arm),
          realised[arm].days,
          optional(realised[arm].costPerPallet, money),
          optional(realised[arm].adherencePercent, percent),
        ]),
      ),
    h(
      "p",
      { class: "hint" },
      dockings.trucks === 0
        ? "It is priced from reported dockings and departures, and there are none yet."
        : `Priced from the reported dockings of ${count(dockings.trucks, "truck")}.`,
      contrasts.some((pair) => pair.savingPerPallet) &&
        " A saving allows for each day's volume and planned cost, and its range holds however often you look.",
    ),
    dockings.pallets > 0 &&
      h(Chart, {
        key: String(arms),
        label: `Realised cost of a pallet by day${site.currency ? `, in ${site.currency}` : ""}`,
        names: days.map((day) => dayName(day.date)),
        format: amount,
        series: [
          ...arms.map((arm) => ({
            name: strategyName(arm),
            colour: COLOURS[arm],
            pale: arm !== "integrated",
            values: days.map((day) => (day.inTrial && day.arm === arm ? day.realisedCostPerPallet : null)),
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
