import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { truckless } from "./freight.js";
import { markText } from "./marks.js";
import { datesOf, letterhead, noPaper, paperPage, part, useDay } from "./paper.js";
import { trucklessOn } from "./sheet-lines.js";
import { overlap } from "./spans.js";
import { menu } from "./ui.js";
import { destinationsNote, exception, workCells } from "./ways.js";
import { occurrences } from "./weekly.js";
import { capital, count, pallets } from "./words.js";
import { levelsIn, shortageText, untilCleared } from "./workload.js";
import { MINUTE } from "./zone.js";

/** @typedef {import("./paper.js").SheetDay} SheetDay */

const COLUMNS = {
  jobs: ["Time", "Job", "Door", "Workers", "Pallets", "Moves", "Done"],
  shortages: ["When", "Shortage", "Trucks"],
  leftovers: ["Pallets", "From", "For", "Since", "Done"],
};

/** What the crew does in a day or a shift, in order of time. @param {{dock: Dock, now?: number, children?: Children}} props */
export function WorkList({ dock, now, children }) {
  const [picked, pick] = useState("");
  const dates = useMemo(() => [...dock.stays.values()].flatMap((stay) => datesOf(dock.zone, stay.work)), [dock]);
  // Pallets that were left behind are today's work, even when no truck is.
  const today =
    now !== undefined && (dock.plan.leftBehind?.length || truckless(dock).length) ? [dock.zone.date(now)] : [];
  const chosen = useDay(dock, now, [...dates, ...today]);
  const shifts = chosen ? shiftsOf(chosen.day) : new Map();
  const shift = shifts.get(picked);
  // A live page is drawn every second, and a day can have thousands of lines.
  const lines = useMemo(
    () => chosen && paper({ ...chosen.day, ...shift }, shift && picked),
    [dock, chosen?.day.date, shift && picked, Math.floor((now ?? 0) / MINUTE)],
  );
  if (!chosen) {
    return noPaper();
  }
  /** @type {[string, string][]} */
  const choices = [...shifts].map(([name, span]) => [name, dock.zone.span(span, chosen.day.from)]);
  const shiftMenu = shifts.size > 0 && menu("Shift", [["", "The whole day"], ...choices], shift ? picked : "", pick);
  return paperPage("work-list", [chosen.dayMenu, shiftMenu, children], lines);
}

/** By name, those that are on at any time of the day, so that a night is found under both of its dates.
 * @param {SheetDay} day @returns {Map<string, Span>} */
function shiftsOf(day) {
  const { site, zone } = day.dock;
  return new Map(
    occurrences(site.shifts ?? [], zone, day).map(({ from, until }) => [zone.span({ from, until }), { from, until }]),
  );
}

/** Work that runs over a change of shifts is on the lists of both. @param {SheetDay} day @param {string} [shift] */
function paper(day, shift) {
  const { dock } = day;
  const { zone } = dock;
  const jobs = [...dock.stays.values()]
    .filter(({ work }) => overlap(work, day))
    .sort((one, other) => one.work.from - other.work.from || one.row - other.row);
  const shortages = dock.shortages.filter((each) => overlap(each, day));
  const leftovers = (dock.plan.leftBehind ?? []).filter(({ since }) => Date.parse(since) < day.until);
  const waiting = trucklessOn(day);
  const { head, stamp } = letterhead(
    "Work list",
    day,
    [
      shortages.length > 0 && `${count(shortages.length, "shortage")}.`,
      leftovers.length > 0 && `Left behind on the floor: ${count(pallets(leftovers), "pallet")}.`,
      waiting.alert,
      (shortages.length + leftovers.length > 0 || waiting.alert) && "See the end of this list.",
    ],
    shift,
  );
  const peak = levelsIn(dock, "crew", day).reduce((most, { needed }) => Math.max(most, needed), 0);
  const aside = count(jobs.length, "truck") + (peak > 0 ? `, up to ${count(peak, "worker")} at once` : "");
  /** @param {keyof typeof COLUMNS} kind @param {{title: string, aside?: string}} heading @param {Children[][]} lines */
  const section = (kind, heading, lines) => lines.length > 0 && part({ ...heading, stamp }, kind, COLUMNS[kind], lines);
  return [
    head,
    jobs.length === 0 && h("p", null, "No truck is worked on in this time."),
    section(
      "jobs",
      { title: "Work", aside },
      jobs.map((stay) => jobLine(day, stay, shortages)),
    ),
    section(
      "shortages",
      { title: "Shortages" },
      shortages.map((each) => [
        capital(untilCleared(zone, each, day.from)),
        capital(shortageText(each)),
        each.trucks.map((id, index) => [index > 0 && ", ", h("span", null, id)]),
      ]),
    ),
    section(
      "leftovers",
      { title: "Left behind on the floor" },
      leftovers.map(({ units, from, to, since }) => [
        units,
        h("b", null, from),
        h("b", null, to),
        zone.when(Date.parse(since), day.from),
        h("span", { class: "tick-box" }),
      ]),
    ),
    waiting.part(stamp),
  ];
}

/** @param {SheetDay} day @param {Stay} stay @param {Shortage[]} shortages @returns {Children[]} */
function jobLine({ dock, from, now }, stay, shortages) {
  const { zone } = dock;
  const { work, workers } = stay;
  const isShort = Boolean(workers) && shortages.some((each) => each.resource === "crew" && overlap(each, work));
  const staysLonger = work.from > stay.from || work.until < stay.until;
  return [
    [h("b", null, zone.when(work.from, from)), h("small", null, `until ${zone.when(work.until, work.from)}`)],
    [
      h("b", null, `${stay.direction === "inbound" ? "Unload" : "Load"} ${stay.truck}`),
      stay.carrier && h("small", null, stay.carrier),
      destinationsNote(stay),
      stay.trailer !== undefined && h("small", null, markText(dock, stay, "trailer")),
    ],
    [h("b", null, stay.door), staysLonger && h("small", null, zone.span(stay, work.from))],
    [workers ?? "–", isShort && exception("Crew short")],
    ...workCells(dock, stay, now, { direct: "direct ", store: "the floor", since: work.from }),
  ];
}
