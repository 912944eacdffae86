import { h } from "preact";
import { numberField } from "./forms.js";
import { hoursText, SHIFTS } from "./hours-table.js";

/** @type {Door["mode"][]} */
const MODES = ["inbound", "outbound", "flexible"];

/** @param {string} title @param {string} name @param {Door[]} doors */
function doorChoice(title, name, doors) {
  return (
    doors.length > 0 &&
    h(
      "details",
      null,
      h("summary", null, title),
      h(
        "div",
        { class: "door-choice", role: "group", "aria-label": title },
        doors.map(({ id }) => h("label", { key: id }, h("input", { type: "checkbox", name, value: id }), ` ${id}`)),
      ),
    )
  );
}

/** The fields for a change to try out. @param {Site} site */
export function whatIfFields(site) {
  return [
    doorChoice(
      "Make doors flexible",
      "flexible",
      site.doors.filter((door) => door.mode !== "flexible"),
    ),
    doorChoice("Do without doors", "withoutDoors", site.doors),
    h(
      "div",
      { class: "fields" },
      MODES.map((mode) => numberField(`More ${mode} doors`, `more ${mode}`, undefined, { max: 6, placeholder: "0" })),
      numberField("More trucks, in per cent", "growth", undefined, { max: 100, placeholder: "0" }),
      site.costs.overflowPerUnitHour !== undefined &&
        numberField("Pallets that the floor holds", "floorUnits", undefined, {
          max: 100_000_000,
          placeholder: String(site.floorUnits ?? "No limit"),
        }),
      (site.shifts ?? []).map((shift) =>
        numberField(
          `Workers: ${hoursText(SHIFTS, [{ ...shift, workers: String(shift.workers) }])}`,
          "workers",
          undefined,
          {
            max: 10_000,
            placeholder: String(shift.workers),
          },
        ),
      ),
    ),
  ];
}

/** @param {import("./forms.js").Entries} entries */
export function whatIfOf(entries) {
  const change = {
    flexible: entries.all("flexible"),
    withoutDoors: entries.all("withoutDoors"),
    moreDoors: MODES.flatMap((mode) => Array(entries.number(`more ${mode}`) ?? 0).fill(mode)),
    workers: entries.all("workers").flatMap((text, shift) => (text ? [{ shift, workers: Number(text) }] : [])),
    floorUnits: entries.number("floorUnits"),
    growthPercent: entries.number("growth") || undefined,
  };
  if (Object.values(change).every((value) => value === undefined || (Array.isArray(value) && value.length === 0))) {
    throw new Error("Choose at least one change to try.");
  }
  return change;
}
