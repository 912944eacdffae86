import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useAnswer } from "./answers.js";
import { route } from "./api.js";
import { dockOf, extent } from "./dock.js";
import { placeOf } from "./places.js";
import { statusName, story } from "./story.js";
import { Timeline } from "./timeline.js";
import { button, card, table, trouble as fault, waiting } from "./ui.js";
import { count } from "./words.js";
import { DAY, dayName, iso } from "./zone.js";
import { useZoom } from "./zoom.js";

const FRESH_MILLIS = 30_000;

/** @param {string} date @param {number} days */
function shifted(date, days) {
  return iso(Date.parse(date) + days * DAY).slice(0, 10);
}

/** An id can come twice in a day. @param {PastVisit} visit */
function keyOf({ id, appointment }) {
  return `${id}\n${appointment}`;
}

/**
 * A day as it went, or the visits that a search finds.
 * @param {{dock: Dock, now: number, details: string[], children?: Children}} props the address has the day, and then a truck
 *   of that day. Without a day, it has what to search for.
 */
export function PastPage({ dock, now, details: [day, words = ""], children }) {
  const { site, zone } = dock;
  const searching = !day && words !== "";
  const date = /^\d{4}-\d\d-\d\d$/.test(day ?? "") && Date.parse(day) ? day : shifted(zone.date(now), -1);
  const go = (/** @type {string[]} */ ...details) => (location.hash = placeOf(site.id, "past", ...details));
  return h(
    "main",
    { class: "page past-days" },
    h(
      "div",
      { class: "toolbar" },
      children,
      h(
        "span",
        { class: "dates" },
        button("‹", () => go(shifted(date, -1)), { "aria-label": "The day before" }),
        h("input", {
          key: searching,
          type: "date",
          "aria-label": "Day",
          max: "2199-12-31",
          value: searching ? undefined : date,
          onChange: ({ currentTarget: { value } }) => value >= "1970" && go(value),
        }),
        button("›", () => go(shifted(date, 1)), { "aria-label": "The day after" }),
      ),
      h("input", {
        key: searching && words,
        type: "search",
        "aria-label": "Find past trucks",
        placeholder: "Truck, carrier or reference",
        defaultValue: searching ? words : "",
        onKeyDown: ({ key, currentTarget: { value } }) => key === "Enter" && go(value.trim() ? "" : date, value.trim()),
      }),
    ),
    h(Visits, { key: `${day}/${words}`, dock, date: searching ? undefined : date, words }),
  );
}

/** @param {{dock: Dock, date?: string, words: string}} props */
function Visits({ dock, date, words }) {
  const [until, setUntil] = useState("");
  const [key, setKey] = useState(/** @type {string | undefined} */ (undefined));
  const query = new URLSearchParams(date ? { from: date, until: date } : { search: words, ...(until && { until }) });
  /** @type {{answer?: Schema<"Visits">, trouble?: string}} */
  const { answer, trouble } = useAnswer(route(dock.site.id, `/visits?${query}`), FRESH_MILLIS);
  if (!answer) {
    return trouble ? fault(trouble) : waiting("Loading…");
  }
  const { visits, next } = answer;
  const chosen = visits.find((visit) => (key === undefined ? date && visit.id === words : keyOf(visit) === key));
  return h(
    "div",
    { class: chosen ? "with-story" : "without-story" },
    h(
      "div",
      null,
      fault(trouble),
      date && h(DayTimeline, { site: dock.site, visits, chosen, choose: setKey }),
      card(
        date ? `${dayName(date)}: ${count(visits.length, "truck")}` : `${count(visits.length, "visit")} found`,
        visits.length > 0 && list(date ? visits.toReversed() : visits, dock, setKey),
        !date && next && button(`Look further back, from ${dayName(next)}`, () => setUntil(next)),
        until && button("Back to the latest", () => setUntil("")),
      ),
    ),
    chosen && story(chosen, dock, () => setKey("")),
  );
}

/** The stays at their reported times, and else as they were planned.
 * @param {Site} site @param {PastVisit[]} visits @returns {{dock: Dock, names: Map<string, string>}} */
function asDock(site, visits) {
  /** @type {Map<string, string>} */
  const names = new Map();
  const trucks = [];
  const assignments = [];
  for (const visit of visits.toReversed().filter(({ stay, dockedAt }) => stay || dockedAt)) {
    const id = names.has(visit.id) ? `${visit.id} (${names.size + 1})` : visit.id;
    const start = String(visit.dockedAt ?? visit.stay?.start);
    const door = String(visit.door ?? visit.stay?.door);
    names.set(id, keyOf(visit));
    trucks.push({ ...visit, id });
    assignments.push({
      truck: id,
      door: site.doors.some((each) => each.id === door) ? door : (site.renamedDoors?.[door] ?? door),
      start,
      end: visit.departedAt ?? visit.stay?.end ?? start,
      direction: visit.direction,
      detentionMinutes: visit.detention?.minutes,
    });
  }
  const plan = /** @type {Plan} */ (/** @type {unknown} */ ({ assignments, moves: [] }));
  return { dock: dockOf(site, plan, { trucks, closures: [] }), names };
}

/** @param {{site: Site, visits: PastVisit[], chosen?: PastVisit, choose: (key: string) => void}} props */
function DayTimeline({ site, visits, chosen, choose }) {
  const { dock, names } = useMemo(() => asDock(site, visits), [site, visits]);
  const { hourPixels, zoomButtons } = useZoom(dock.period, 2);
  const truck = [...names].find(([, key]) => chosen && key === keyOf(chosen))?.[0];
  const selection = useMemo(() => ({ truck }), [truck]);
  return (
    dock.stays.size > 0 &&
    h(
      "div",
      { class: "stage" },
      h("div", { class: "toolbar" }, h("span", { class: "hint" }, "As reported, and else as planned"), zoomButtons),
      h(Timeline, {
        dock,
        span: extent([dock]),
        hourPixels,
        chosen: selection,
        choose: (next) => choose(names.get(next.truck ?? "") ?? ""),
      }),
    )
  );
}

/** @param {PastVisit[]} visits @param {Dock} dock @param {(key: string) => void} choose */
function list(visits, { zone, money }, choose) {
  return h(
    "div",
    { class: "wide days" },
    table(
      ["Truck", "Day", "Carrier", "Status", "Booked", "Arrived", "Docked", "Left", "Door", "Planned", ">Cost"],
      visits.map((visit) => [
        button(visit.id, () => choose(keyOf(visit)), { class: "link" }),
        dayName(visit.date),
        visit.carrier,
        statusName(visit),
        ...[visit.appointment, visit.arrivedAt, visit.dockedAt, visit.departedAt].map(
          (time) => time && zone.when(Date.parse(time), zone.nearest(`${visit.date}T12:00`)),
        ),
        visit.door,
        (visit.planned ?? visit.stay)?.door,
        money(visit.cost.total),
      ]),
    ),
  );
}
