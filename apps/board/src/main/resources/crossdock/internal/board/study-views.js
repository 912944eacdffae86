import { h } from "preact";
import { Chart } from "./chart.js";
import { money as inCurrency, partsOf } from "./costs.js";
import { COLOURS } from "./findings.js";
import { card, table } from "./ui.js";
import { amount, capital, count, percent, strategyName } from "./words.js";
import { dayName } from "./zone.js";

/** @type {("integrated" | "sequential" | "fcfs")[]} */
const WAYS = ["integrated", "sequential", "fcfs"];
const ACTUAL = "What happened";

/** @type {[string, (outcome: ReviewOutcome) => number][]} */
const FIGURES = [
  ["Minutes on site, a truck", (each) => each.minutesOnSite],
  ["Of those, in the yard", (each) => each.minutesInYard],
  ["Minutes of detention", (each) => each.detentionMinutes],
  ["Late trucks", (each) => each.lateTrucks],
  ["Minutes past hard deadlines", (each) => each.overrunMinutes],
  ["Pallet-metres, door to door", (each) => each.palletMeters],
  ["Pallets stored", (each) => each.storedPallets],
  ["Pallets left behind", (each) => each.leftBehind],
];

/** @param {StudyAnswer} answer */
export function studyTitle(answer) {
  return "curves" in answer ? "What to change" : "What planning would have saved";
}

/** A review or advice, on the board and as a report. @param {StudyAnswer} answer */
export function studyView(answer) {
  const { site, from, until, days, trucks, pallets, currency } = answer.scope;
  const money = (/** @type {number} */ value) => inCurrency(value, currency ?? undefined);
  const dates = from === until ? dayName(from) : `${dayName(from)} to ${dayName(until)}`;
  return [
    h(
      "header",
      { class: "study-head" },
      h("h1", null, studyTitle(answer)),
      h(
        "p",
        null,
        `${site}, ${dates} ${until.slice(0, 4)}: ${count(days, "day")}, ${count(trucks, "truck")} and ${count(pallets, "pallet")}.`,
      ),
    ),
    "curves" in answer ? answer.curves.map((curve) => curveCard(curve, money)) : review(answer, money),
    card(
      "What is assumed",
      h(
        "ul",
        { class: "assumptions" },
        answer.assumptions.map((sentence) => h("li", null, sentence)),
      ),
    ),
  ];
}

/** @param {Review} answer @param {Dock["money"]} money */
function review(answer, money) {
  const [headline, ...rest] = answer.finding;
  const all = [answer.actual, ...WAYS.map((way) => answer[way])];
  const parts = [...new Set(all.flatMap(({ cost }) => partsOf(cost).map(([name]) => name)))];
  const headings = ["", `>${ACTUAL}`, ...WAYS.map((way) => `>${strategyName(way)}`)];
  /** @param {Children} label @param {(outcome: ReviewOutcome) => Children} of */
  const row = (label, of) => [label, ...all.map(of)];
  /** @param {string} label @param {(saving: NonNullable<ReviewOutcome["saving"]>) => Children} of */
  const saved = (label, of) => row(label, ({ saving }) => saving && of(saving));
  return [
    card("In short", h("p", { class: "verdict" }, headline), h("p", null, rest.join(" "))),
    card(
      "Cost",
      h(
        "div",
        { class: "wide" },
        table(headings, [
          ...parts.map((name) => row(capital(name), ({ cost }) => money(new Map(partsOf(cost)).get(name) ?? 0))),
          row(h("b", null, "Total"), ({ cost }) => h("b", null, money(cost.total))),
          saved("Saving", (saving) => `${money(saving.amount)} (${percent(saving.percent)})`),
          saved("Cheaper on", (saving) => `${saving.cheaperDays} of ${count(answer.days.length, "day")}`),
          saved(
            "A full day's saving",
            (saving) => `${percent(saving.worstDayPercent)} to ${percent(saving.bestDayPercent)}`,
          ),
        ]),
      ),
    ),
    card(
      "Day by day",
      h(Chart, {
        label: "Cost of each day's trucks",
        line: true,
        names: answer.days.map((day) => dayName(day.date)),
        format: amount,
        series: [
          { name: ACTUAL, colour: COLOURS.actual, values: answer.days.map((day) => day.actual) },
          ...WAYS.map((way) => ({
            name: strategyName(way),
            colour: COLOURS[way],
            values: answer.days.map((day) => day[way]),
          })),
        ],
      }),
    ),
    card(
      "Drivers and pallets",
      h(
        "div",
        { class: "wide" },
        table(
          headings,
          FIGURES.map(([label, of]) => row(label, (outcome) => amount(of(outcome)))),
        ),
      ),
    ),
  ];
}

/** @param {Curve} curve @param {Dock["money"]} money */
function curveCard({ question, title, finding, noisePercent, points }, money) {
  /** @param {number} saving @param {boolean} withinNoise */
  const effect = (saving, withinNoise) =>
    withinNoise && saving !== 0 ? h("span", { class: "noise" }, `${money(saving)}, within noise`) : money(saving);
  const stepwise = question === "flexible-doors";
  /** @type {[string, (point: Curve["points"][0]) => Children, boolean][]} */
  const columns = [
    [question === "workers" ? ">Cost, with wages" : ">Cost", (point) => money(point.total), true],
    [">Saving", (point) => !point.asNow && effect(point.saving, point.withinNoise), true],
    [">This door", (point) => point.door && effect(point.stepSaving, point.stepWithinNoise), stepwise],
    [">Late trucks", (point) => amount(point.lateTrucks), true],
    [">Overrun periods", (point) => amount(point.overrunPeriods), points.some((point) => point.overrunPeriods > 0)],
    [">Without a door", (point) => amount(point.unserved), points.some((point) => point.unserved > 0)],
    [">Peak workers", (point) => amount(point.peakWorkers), question === "growth" || question === "what-if"],
    [">Peak floor", (point) => amount(point.peakFloorUnits), question === "growth" || question === "what-if"],
  ];
  const shown = columns.filter(([, , wanted]) => wanted);
  /** @param {boolean} noisy */
  const savings = (noisy) => points.map((point) => (point.withinNoise === noisy ? point.saving : null));
  return card(
    title,
    h("p", { class: question === "what-if" ? "verdict" : "lead" }, finding),
    points.length > 0 && [
      h(
        "div",
        { class: points.length > 2 ? "curve" : undefined },
        points.length > 2 &&
          h(Chart, {
            label: "Saving over these days",
            names: points.map((point) => point.door ?? point.change),
            format: amount,
            everyName: true,
            series: [
              { name: "Saving", colour: COLOURS.integrated, values: savings(false) },
              { name: "Within noise", colour: COLOURS.neither, hollow: true, values: savings(true) },
            ],
          }),
        h(
          "div",
          { class: "wide" },
          table(
            ["", ...shown.map(([name]) => name)],
            points.map((point) => [
              point.recommended ? h("b", null, `${point.change} ✓`) : point.change,
              ...shown.map(([, of]) => of(point)),
            ]),
          ),
        ),
      ),
      h("p", { class: "hint" }, `Two searches can differ by about ${percent(noisePercent)} here, by luck alone.`),
    ],
  );
}
