import { h } from "preact";
import { useState } from "preact/hooks";
import { button, menu } from "./ui.js";
import { strategyName } from "./words.js";
import { DAY, dayName } from "./zone.js";

/** The day, or the part of one, that a paper is for. @typedef {Span & {dock: Dock, date: string, now?: number}} SheetDay */

/** @param {Zone} zone @param {Span} span */
export function datesOf(zone, { from, until }) {
  return [zone.date(from), zone.date(until - 1)];
}

/** Today or the next day that has anything, until the user picks another. Undefined if there is none.
 * @param {Dock} dock @param {number | undefined} now @param {string[]} offered dates, in any order and any number of times */
export function useDay(dock, now, offered) {
  const { zone } = dock;
  const [picked, pick] = useState("");
  const dates = [...new Set(offered)].sort();
  const date =
    dates.find((each) => each === picked) ??
    dates.find((each) => now === undefined || each >= zone.date(now)) ??
    dates.at(-1);
  if (date === undefined) {
    return undefined;
  }
  const from = zone.nearest(`${date}T00:00`);
  /** @type {SheetDay} */
  const day = { dock, now, date, from, until: zone.nearest(`${zone.date(from + 1.5 * DAY)}T00:00`) };
  return {
    day,
    dayMenu: menu(
      "Day",
      dates.map((each) => [each, dayName(each)]),
      date,
      pick,
    ),
  };
}

export function noPaper() {
  return h("main", { class: "page" }, h("p", { class: "hint" }, "No truck has a door yet."));
}

/** @param {string} looks @param {Children} controls @param {Children} paper */
export function paperPage(looks, controls, paper) {
  return h(
    "main",
    { class: `page sheet ${looks}` },
    h(
      "div",
      { class: "toolbar" },
      controls,
      button("Print", () => print(), { class: "primary" }),
    ),
    h("div", { class: "card" }, paper),
  );
}

/** What a paper begins with, and the stamp for each of its printed pages.
 * @param {string} title @param {SheetDay} day @param {(string | false)[]} alerts @param {string} [shift] */
export function letterhead(title, { dock, date, now }, alerts, shift) {
  const { site, plan, zone } = dock;
  const heading = `${site.id} · ${shift ?? `${dayName(date)} ${date.slice(0, 4)}`}`;
  const planName = [
    `Plan${plan.sequence === undefined ? "" : ` ${plan.sequence}`}: ${strategyName(plan.strategy)}`,
    now !== undefined && `as of ${zone.when(now)}`,
  ]
    .filter(Boolean)
    .join(", ");
  const head = [
    h("h1", null, `${title} · ${heading}`),
    h(
      "p",
      { class: "hint" },
      `${planName}. Times are in ${zone.name}.`,
      plan.sequence !== undefined && " Trucks that have left may no longer be listed.",
    ),
    alerts.some(Boolean) && h("p", { class: "undone" }, alerts.filter(Boolean).join(" ")),
  ];
  return { head, stamp: `${heading} · ${planName}` };
}

/** Its title is in the table's head, which a browser repeats on each printed page.
 * @param {{title: string, aside?: string, stamp: string}} head @param {string} kind @param {string[]} columns @param {Children[][]} lines */
export function part({ title, aside, stamp }, kind, columns, lines) {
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
