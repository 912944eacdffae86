import { h } from "preact";
import { stayOf } from "./dock.js";
import { missedByTruck, targetOf, truckless } from "./freight.js";
import { marksOf, markText } from "./marks.js";
import { part } from "./paper.js";
import { overlap } from "./spans.js";
import { destinationsNote, workCells } from "./ways.js";
import { capital, count, pallets } from "./words.js";

/** @typedef {import("./paper.js").SheetDay} SheetDay */
/** A truck without a stay, and the date of the sheet that lists it. @typedef {{truck: Truck, reason: string, date: string}} Absent */

export const COLUMNS = {
  stays: ["Appointment", "Start", "Departure", "Truck", "Carrier", "Pallets", "Moves", "Done"],
  absent: ["Appointment", "Truck", "Carrier", "Reason"],
  behind: ["Pallets", "From", "For", "Reason"],
};

/** One that should have come on an earlier day is still today's concern. @param {Dock} dock @param {number} [now] @returns {Absent[]} */
export function absentTrucks({ plan, trucks, zone }, now = -Infinity) {
  const waiting = (plan.waiting ?? []).map((truck) => ({ truck, reason: "it comes later than the plan looks ahead" }));
  return [...plan.unplanned, ...waiting]
    .flatMap(({ truck: id, reason }) => {
      const truck = trucks.get(id);
      return truck ? [{ truck, reason, date: zone.date(Math.max(now, Date.parse(truck.arrival))) }] : [];
    })
    .sort((one, other) => Date.parse(one.truck.arrival) - Date.parse(other.truck.arrival));
}

/** Those of which either truck is on the sheet. @param {SheetDay} day @param {Absent[]} absent */
export function missedLoads(day, absent) {
  const stays = [...day.dock.stays.values()].filter((stay) => overlap(stay, day));
  const listed = new Set([...stays.map((stay) => stay.truck), ...absent.map(({ truck }) => truck.id)]);
  return missedByTruck(day.dock).filter(({ from, to = "" }) => listed.has(from) || listed.has(to));
}

/** The freight without a truck that has come by the end of the day: an alert for a paper's head, and a part for its end.
 * @param {SheetDay} day */
export function trucklessOn(day) {
  const loads = truckless(day.dock).filter(({ from }) => (stayOf(day.dock, from)?.from ?? Infinity) < day.until);
  const lines = loads.map((load) => behindLine(day, load));
  return {
    alert: loads.length > 0 && `Without a truck: ${count(pallets(loads), "pallet")}.`,
    /** @param {string} stamp */
    part: (stamp) =>
      loads.length > 0 && part({ title: "Freight without a truck", stamp }, "behind", COLUMNS.behind, lines),
  };
}

/** @param {SheetDay} day @param {Stay} stay @returns {Children[]} */
export function stayLine(day, stay) {
  const { dock, now } = day;
  const { booking } = stay;
  const notes = [capital(stay.direction), ...marksOf(stay, false).map((mark) => markText(dock, stay, mark))];
  return [
    appointment(day, stay.appointment, booking),
    when(day, stay.start),
    [when(day, stay.end), remark(day, "due", booking?.due), remark(day, "free until", stay.freeUntil)],
    [h("b", null, stay.truck), notes.map((note) => h("small", null, note)), destinationsNote(stay)],
    carrier(stay),
    ...workCells(dock, stay, now, { direct: "", store: "storage" }),
  ];
}

/** @param {SheetDay} day @param {Absent} absent @returns {Children[]} */
export function absentLine(day, { truck, reason }) {
  return [
    appointment(day, truck.appointment, truck),
    [h("b", null, truck.id), h("small", null, capital(truck.direction))],
    carrier(truck),
    capital(day.dock.zone.brief(reason, day.from)),
  ];
}

/** @param {SheetDay} day @param {Missed} load @returns {Children[]} */
export function behindLine(day, load) {
  return [
    load.units,
    h("b", null, load.from),
    h("b", null, targetOf(load)),
    day.dock.zone.brief(load.reason, day.from),
  ];
}

/** @param {SheetDay} day @param {string | undefined} booked @param {Truck | undefined} truck */
function appointment(day, booked, truck) {
  return [when(day, booked ?? truck?.arrival), remark(day, "ETA", truck?.appointment && truck.arrival)];
}

/** @param {{carrier?: string, reference?: string}} booking */
function carrier({ carrier, reference }) {
  return [carrier, reference && h("small", null, reference)];
}

/** @param {SheetDay} day @param {string | undefined} time */
function when({ dock, from }, time) {
  return time && dock.zone.when(Date.parse(time), from);
}

/** @param {SheetDay} day @param {string} words @param {string | undefined} time */
function remark(day, words, time) {
  return time && h("small", null, `${words} ${when(day, time)}`);
}
