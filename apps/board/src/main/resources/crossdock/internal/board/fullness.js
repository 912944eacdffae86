import { h } from "preact";
import { amount, count } from "./words.js";

/** As in "18 of 26 pallets". Undefined for a truck of which the plan does not say. @param {Assignment | undefined} stay */
export function fullness(stay) {
  if (stay?.units === undefined) {
    return undefined;
  }
  const { units, capacity } = stay;
  return capacity === undefined ? count(units, "pallet") : `${amount(units)} of ${count(capacity, "pallet")}`;
}

/** As in "18/26". @param {Assignment} stay */
export function briefFullness({ units, capacity }) {
  return units === undefined ? undefined : [units, capacity].filter((each) => each !== undefined).join("/");
}

/** It only illustrates a figure beside it. @param {Pick<Assignment, "units" | "capacity"> | undefined} stay */
export function gauge({ units = 0, capacity } = {}) {
  return (
    capacity !== undefined &&
    h("i", {
      class: units > capacity ? "gauge over" : "gauge",
      style: { "--full": `${Math.min(100, (100 * units) / Math.max(1, capacity))}%` },
      "aria-hidden": true,
    })
  );
}
