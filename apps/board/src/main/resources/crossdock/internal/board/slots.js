import { h } from "preact";
import { Form, submit } from "./forms.js";
import { table } from "./ui.js";
import { duration } from "./words.js";

/** @typedef {Suggestions & {truck: Truck, form: HTMLFormElement}} Offer the slots for the truck that a form described */
/** @typedef {Suggestions["suggestions"][number]} Slot */

/** It is one form, so that only one of its buttons counts at a time.
 * @param {Dock} dock @param {number} now @param {Offer} offer @param {(slot?: Slot) => Promise<unknown>} book */
export function slotList(dock, now, { truck, suggestions, reason }, book) {
  const { zone } = dock;
  const strangers = truck.loads?.flatMap((load) => load.to ?? []).filter((id) => !dock.trucks.has(id)) ?? [];
  const served = new Set([...dock.trucks.values()].flatMap(({ destinations = [] }) => destinations));
  const unserved = truck.loads?.flatMap((load) => load.destination ?? []).filter((place) => !served.has(place)) ?? [];
  return h(
    Form,
    { onSubmit: (entries) => book(suggestions[entries.number("slot") ?? -1]) },
    strangers.length > 0 &&
      h(
        "p",
        { class: "why" },
        `Not on the board: ${strangers.join(", ")}. Loads for a truck that has left, or is not booked yet, go to storage.`,
      ),
    unserved.length > 0 &&
      h("p", { class: "why" }, `No truck goes to ${unserved.join(", ")} yet. That freight waits on the floor for one.`),
    truck.after !== undefined &&
      !dock.trucks.has(truck.after) &&
      h("p", { class: "why" }, `${truck.after} is not on the board, so this truck does not wait for its trailer.`),
    suggestions.length === 0
      ? h("p", { class: "why" }, `There is no free slot: ${zone.brief(reason ?? "", now)}.`)
      : table(
          ["At the door", "Door for now", "Effect", ">Added cost", ">"],
          suggestions.map((slot, index) => [
            zone.span({ from: Date.parse(slot.start), until: Date.parse(slot.end) }, now),
            slot.door,
            effectOf(dock, slot),
            dock.money(slot.addedCost.total),
            h("button", { type: "submit", name: "slot", value: index }, "Book"),
          ]),
        ),
    h(
      "div",
      { class: "form-end" },
      h(
        "span",
        { class: "hint" },
        "A slot promises its time, not its door. Without one, other trucks may move to make room.",
      ),
      submit("Book without a slot"),
    ),
  );
}

/** @param {Dock} dock @param {Slot} slot */
function effectOf({ period, money }, { delayPeriods, addedCost, keepsWaiting }) {
  const effects = [
    delayPeriods > 0 && `Leaves ${duration(delayPeriods * period)} late`,
    .../** @type {const} */ (["detention", "labour", "overflow", "shunt"]).map(
      (part) => Number(addedCost[part]) > 0 && `Adds ${money(Number(addedCost[part]))} of ${part}`,
    ),
    keepsWaiting.length > 0 && `Keeps ${keepsWaiting.join(", ")} longer`,
  ];
  return effects.filter(Boolean).join(". ") || "On time";
}
