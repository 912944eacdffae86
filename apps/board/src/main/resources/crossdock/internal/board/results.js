import { h } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "./answers.js";
import { route } from "./api.js";
import { Chart } from "./chart.js";
import { ANY_DATES, dateRange, datesQuery } from "./date-range.js";
import { COLOURS } from "./findings.js";
import { learnedCard } from "./learned.js";
import { placeOf } from "./places.js";
import { card, table, tiles, trouble as fault, waiting } from "./ui.js";
import { amount, count, duration, optional, percent } from "./words.js";
import { dayName, MINUTE } from "./zone.js";

const FRESH_MILLIS = 20_000;

/** @param {number} value */
const minutes = (value) => duration(value * MINUTE);

/** @param {Dock["money"]} money @returns {[string, (row: Measures) => string][]} */
function columns(money) {
  return [
    [">Trucks", (row) => amount(row.trucks)],
    [">No-shows", (row) => amount(row.noShows)],
    [">On site", (row) => optional(row.minutesOnSite, minutes)],
    [">In the yard", (row) => optional(row.minutesInYard, minutes)],
    [">Detention", (row) => money(row.cost.detention ?? 0)],
    [">Left on time", (row) => optional(row.onTimePercent, percent)],
    [">Pallets", (row) => amount(row.pallets)],
    [">Direct", (row) => optional(row.directPercent, percent)],
    [">Left behind", (row) => amount(row.leftBehind)],
    [">Planned door", (row) => optional(row.plannedDoorPercent, percent)],
    [">Planned time", (row) => optional(row.plannedTimePercent, percent)],
    [">Cost", (row) => money(row.cost.total)],
  ];
}

/** What a site's finished visits add up to. @param {{dock: Dock, actions?: Actions, children?: Children}} props */
export function ResultsPage({ dock, actions, children }) {
  const [dates, setDates] = useState(ANY_DATES);
  const query = datesQuery(dates);
  /** @type {{answer?: Results, trouble?: string}} */
  const { answer: results, trouble } = useAnswer(route(dock.site.id, `/results${query}`), FRESH_MILLIS);
  return h(
    "main",
    { class: "page results" },
    h(
      "div",
      { class: "toolbar" },
      children,
      h("span", { class: "hint" }, results && `${dayName(results.from)} to ${dayName(results.until)}`),
      dateRange(dates, setDates),
      h("a", { class: "button", download: "", href: route(dock.site.id, `/results.xlsx${query}`) }, "Workbook"),
    ),
    fault(trouble),
    !results && !trouble && waiting("Loading…"),
    results &&
      (results.total.trucks === 0
        ? nothingYet(results)
        : [
            overview(results.total, dock),
            charts(results),
            byDay(results, dock),
            byCarrier(results, dock),
            detention(results, dock),
            learnedCard(results.learned, dock, actions),
            byDoor(results),
          ]),
  );
}

/** @param {Results} results */
function nothingYet({ total }) {
  return card(
    "No results for these days",
    h(
      "p",
      null,
      "Results come from reported arrivals, dockings and departures, and no truck is reported to have left. ",
      total.unreported > 0 && `${count(total.unreported, "truck")} left only by the plan. `,
      "Report them on the board or by events, or review a gate log that you already keep.",
    ),
  );
}

/** @param {Results["total"]} total @param {Dock} dock */
function overview(total, { money }) {
  const others = [
    total.noShows > 0 && count(total.noShows, "no-show"),
    total.unreported > 0 && `${amount(total.unreported)} unreported`,
  ];
  return tiles([
    ["Trucks", amount(total.trucks), others.filter(Boolean).join(" · ")],
    ["On site", optional(total.minutesOnSite, minutes), `${optional(total.minutesInYard, minutes)} in the yard`],
    ["Detention", money(total.cost.detention ?? 0), count(total.detainedTrucks, "truck")],
    ["Left on time", optional(total.onTimePercent, percent), "of outbound trucks"],
    ["Door to door", optional(total.directPercent, percent), `${count(total.leftBehind, "pallet")} left behind`],
    ["Doors in use", optional(total.doorUsePercent, percent), `crew ${optional(total.crewUsePercent, percent)}`],
    [
      "Plan followed",
      optional(total.plannedDoorPercent, percent),
      `by door · ${optional(total.plannedTimePercent, percent)} by time`,
    ],
  ]);
}

/** @param {Results} results */
function charts({ days }) {
  const names = days.map((day) => dayName(day.date));
  /** @param {string} name @param {string} colour @param {(day: Results["days"][0]) => number | null} of */
  const series = (name, colour, of) => ({ name, colour, values: days.map(of) });
  return h(
    "div",
    { class: "findings" },
    card(
      "Time on site",
      h(Chart, {
        label: "A truck's mean, in minutes",
        names,
        format: amount,
        series: [
          series("On site", COLOURS.integrated, (day) => day.minutesOnSite),
          series("Of that, in the yard", COLOURS.sequential, (day) => day.minutesInYard),
        ],
      }),
    ),
    card(
      "Service",
      h(Chart, {
        label: "In per cent",
        line: true,
        names,
        format: percent,
        series: [
          series("Left on time", COLOURS.integrated, (day) => day.onTimePercent),
          series("Pallets direct", COLOURS.sequential, (day) => day.directPercent),
          series("At the planned door", COLOURS.neither, (day) => day.plannedDoorPercent),
        ],
      }),
    ),
  );
}

/** @param {Results} results @param {Dock} dock */
function byDay({ days }, { site, money }) {
  const own = columns(money);
  return card(
    "By day",
    h(
      "div",
      { class: "wide days" },
      table(
        ["Day", ...own.map(([name]) => name), ">Door use", ">Crew use"],
        days
          .toReversed()
          .map((day) => [
            h("a", { href: placeOf(site.id, "past", day.date) }, dayName(day.date)),
            ...own.map(([, of]) => of(day)),
            optional(day.doorUsePercent, percent),
            optional(day.crewUsePercent, percent),
          ]),
      ),
    ),
  );
}

/** @param {Results} results @param {Dock} dock */
function byCarrier({ carriers }, { money }) {
  const own = columns(money);
  return card(
    "By carrier",
    h(
      "div",
      { class: "wide days" },
      table(
        ["Carrier", ...own.map(([name]) => name)],
        carriers
          .toSorted((one, other) => other.trucks - one.trucks)
          .map((row) => [row.carrier ?? h("i", null, "None given"), ...own.map(([, of]) => of(row))]),
      ),
    ),
    h("p", { class: "hint" }, "A load counts for the carriers of both its trucks."),
  );
}

/** @param {Results} results */
function byDoor({ doors }) {
  return card(
    "By door",
    h(Chart, {
      label: "Share of the opening hours with a truck at the door",
      names: doors.map((door) => door.door),
      format: percent,
      series: [{ name: "In use", colour: COLOURS.integrated, values: doors.map((door) => door.doorUsePercent) }],
    }),
  );
}

/** @param {Results} results @param {Dock} dock */
function detention({ detention: visits, total }, { site, zone, money }) {
  return (
    visits.length > 0 &&
    card(
      "Detention",
      h(
        "p",
        { class: "hint" },
        "The clock starts at the later of the appointment and the arrival, and stops at the reported departure.",
        visits.length < total.detainedTrucks && ` These are the latest ${visits.length}. The workbook has more.`,
      ),
      h(
        "div",
        { class: "wide days" },
        table(
          ["Day", "Truck", "Carrier", "Appointment", "Arrived", "Docked", "Free until", "Left", ">Minutes", ">Owed"],
          visits.map(({ id, date, carrier, appointment, arrivedAt, dockedAt, departedAt, detention: owed }) => [
            dayName(date),
            h("a", { href: placeOf(site.id, "past", date, id) }, id),
            carrier,
            ...[appointment, arrivedAt, dockedAt, owed?.freeUntil, departedAt].map((time) =>
              time ? zone.when(Date.parse(time), zone.nearest(`${date}T12:00`)) : "–",
            ),
            amount(owed?.minutes ?? 0),
            money(owed?.cost ?? 0),
          ]),
        ),
      ),
    )
  );
}
