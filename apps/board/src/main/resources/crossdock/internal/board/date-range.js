import { h } from "preact";
import { capital } from "./words.js";

/** @typedef {{from: string, until: string}} Dates */

/** @type {Dates} */
export const ANY_DATES = { from: "", until: "" };

/** @param {Dates} dates */
export function datesQuery(dates) {
  return `?${new URLSearchParams(Object.entries(dates).filter(([, date]) => date))}`;
}

/** @param {Dates} dates @param {(dates: Dates) => void} setDates */
export function dateRange(dates, setDates) {
  return h(
    "span",
    { class: "dates" },
    /** @type {const} */ (["from", "until"]).map((name) =>
      h(
        "label",
        null,
        `${capital(name)} `,
        h("input", {
          type: "date",
          max: "2199-12-31",
          defaultValue: dates[name],
          onChange: (event) => setDates({ ...dates, [name]: event.currentTarget.value }),
        }),
      ),
    ),
  );
}
