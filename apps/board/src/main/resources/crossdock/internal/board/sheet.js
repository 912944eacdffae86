import { h } from "preact";
import { useState } from "preact/hooks";
import { overlap } from "./dock.js";
import { absentLine, absentTrucks, behindLine, COLUMNS, missedLoads, stayLine } from "./sheet-lines.js";
import { button, checkbox, menu } from "./ui.js";
import { count, pallets, strategyName } from "./words.js";
import { dayName } from "./zone.js";

/** @typedef {import("./sheet-lines.js").SheetDay} SheetDay */

/** A day's stays by door, for paper, and what they leave undone. @param {{dock: Dock, now?: number, children?: Children}} props */
export function Sheet({ dock, now, children }) {
  const { zone } = dock;
  const [picked, pick] = useState("");
  const [pagePerDoor, setPagePerDoor] = useState(false);
  const absent = absentTrucks(dock, now);
  const dates = [
    ...new Set([
      ...[...dock.stays.values()].flatMap((stay) => [zone.date(stay.from), zone.date(stay.until - 1)]),
      ...absent.map((truck) => truck.date),
    ]),
  ].sort();
  const date =
    dates.find((each) => each === picked) ??
    dates.find((each) => now === undefined || each >= zone.date(now)) ??
    dates.at(-1);
  if (date === undefined) {
    return h("main", { class: "page" }, h("p", { class: "hint" }, "No truck has a door yet."));
  }
  const span = { from: zone.nearest(`${date}T00:00`), until: zone.nearest(`${date}T23:59:59`) };
  return h(
    "main",
    { class: pagePerDoor ? "page sheet page-per-door" : "page sheet" },
    h(
      "div",
      { class: "toolbar" },
      menu(
        "Day",
        dates.map((each) => [each, dayName(each)]),
        date,
        pick,
      ),
      checkbox("A page for each door", pagePerDoor, setPagePerDoor),
      children,
      button("Print", () => print(), { class: "primary" }),
    ),
    paper({ dock, now, date, ...span }, absent),
  );
}

/** @param {SheetDay} day @param {import("./sheet-lines.js").Absent[]} allAbsent */
function paper(day, allAbsent) {
  const { dock, date, now } = day;
  const { site, plan, zone } = dock;
  const heading = `${site.id} · ${dayName(date)} ${date.slice(0, 4)}`;
  const planName = [
    `Plan${plan.sequence === undefined ? "" : ` ${plan.sequence}`}: ${strategyName(plan.strategy)}`,
    now !== undefined && `as of ${zone.when(now)}`,
  ]
    .filter(Boolean)
    .join(", ");
  const stamp = `${heading} · ${planName}`;
  const absent = allAbsent.filter((truck) => truck.date === date);
  const behind = missedLoads(day, absent);
  const others = allAbsent.length - absent.length;
  const undone = [
    absent.length > 0 && `Without a door: ${count(absent.length, "truck")}.`,
    behind.length > 0 && `Left behind: ${count(pallets(behind), "pallet")}.`,
    absent.length + behind.length > 0 && "See the end of this sheet.",
    others > 0 && `Without a door on other days: ${count(others, "truck")}.`,
  ].filter(Boolean);
  return h(
    "div",
    { class: "card" },
    h("h1", null, `Door sheet · ${heading}`),
    h(
      "p",
      { class: "hint" },
      `${planName}. Times are in ${zone.name}.`,
      plan.sequence !== undefined && " Trucks that have left may no longer be listed.",
    ),
    undone.length > 0 && h("p", { class: "undone" }, undone.join(" ")),
    site.doors.map((door, row) => {
      const stays = dock.byDoor[row].filter((stay) => overlap(stay, day));
      const closures = dock.closures[row].filter((closure) => overlap(closure, day));
      const aside = [door.mode, ...closures.map((closure) => `closed ${zone.span(closure, day.from)}`)].join(" · ");
      const lines = stays.map((stay) => stayLine(day, stay));
      return stays.length + closures.length > 0 && part({ title: `Door ${door.id}`, aside, stamp }, "stays", lines);
    }),
    absent.length > 0 &&
      part(
        { title: "Trucks without a door", stamp },
        "absent",
        absent.map((truck) => absentLine(day, truck)),
      ),
    behind.length > 0 &&
      part(
        { title: "Loads left behind", stamp },
        "behind",
        behind.map((load) => behindLine(day, load)),
      ),
  );
}

/** Its title is in the table's head, which a browser repeats on each printed page.
 * @param {{title: string, aside?: string, stamp: string}} head @param {keyof typeof COLUMNS} kind @param {Children[][]} lines */
function part({ title, aside, stamp }, kind, lines) {
  const columns = COLUMNS[kind];
  const classes = columns.map((column) => column.toLowerCase());
  return h(
    "section",
    { key: title, class: kind, "aria-label": title },
    h(
      "table",
      null,
      h(
        "colgroup",
        null,
        classes.map((name) => h("col", { class: name })),
      ),
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          h(
            "td",
            { colSpan: columns.length },
            h("h2", null, title, h("span", { class: "aside" }, aside)),
            h("small", { class: "stamp" }, stamp),
          ),
        ),
        h(
          "tr",
          { class: "headings" },
          columns.map((column, index) => h("th", { class: classes[index] }, column)),
        ),
      ),
      h(
        "tbody",
        null,
        lines.map((line) =>
          h(
            "tr",
            null,
            line.map((cell, index) => h("td", { class: classes[index], "data-column": columns[index] }, cell)),
          ),
        ),
      ),
    ),
  );
}
