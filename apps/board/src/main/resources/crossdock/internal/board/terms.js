import { labelled } from "./costs.js";
import { duration } from "./words.js";
import { MINUTE } from "./zone.js";

/** @param {Pick<Truck, "direction" | "dueIs">} truck */
export function dueIs(truck) {
  return truck.dueIs ?? (truck.direction === "inbound" ? "hard" : "soft");
}

/** What was agreed for a truck, in sentences. @param {Site} site @param {Truck} truck */
export function termsOf(site, truck) {
  const door = truck.keepsDoor ? ["It keeps its door until it is due, even if it is ready sooner."] : [];
  const storage =
    truck.storagePerUnitHour === undefined
      ? []
      : [`Each of its pallets costs ${labelled(truck.storagePerUnitHour, site.currency)} an hour on the floor.`];
  return [deadline(site, truck), ...door, driver(site, truck), ...storage];
}

/** @param {Site} site @param {Truck} truck */
function deadline({ costs, currency, periodMinutes }, truck) {
  if (truck.due === undefined) {
    return "It has no deadline.";
  }
  if (dueIs(truck) === "hard") {
    return "Its deadline is hard: leaving on time comes before any cost.";
  }
  const { delayPerHour, delayPerPeriod = 0 } =
    (truck.delayPerHour ?? truck.delayPerPeriod) === undefined ? costs : truck;
  const time = delayPerHour === undefined ? `for each ${duration(periodMinutes * MINUTE)}` : "an hour";
  return `Its deadline is soft: leaving late costs ${labelled(delayPerHour ?? delayPerPeriod, currency)} ${time}.`;
}

/** @param {Site} site @param {Truck} truck */
function driver({ costs, currency }, truck) {
  if (truck.drop) {
    return "It is a drop trailer: no driver waits, so it pays no detention.";
  }
  const rate = truck.detentionPerHour ?? costs.detentionPerHour;
  const minutes = truck.freeMinutes ?? costs.freeMinutes;
  const free = minutes === undefined ? "its free time" : `${duration(minutes * MINUTE)} of free time`;
  return rate
    ? `Detention costs ${labelled(rate, currency)} an hour after ${free}, counted from its appointment or a later arrival.`
    : "No detention is charged for it.";
}

/** As in "10 min, plus 1.5 min a pallet". @param {NonNullable<Site["handling"]>} rule */
export function handlingText({ fixedMinutes, minutesPerUnit }) {
  return [fixedMinutes && `${fixedMinutes} min`, minutesPerUnit && `${minutesPerUnit} min a pallet`]
    .filter(Boolean)
    .join(", plus ");
}
