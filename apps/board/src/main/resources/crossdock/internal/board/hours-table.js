import { h } from "preact";
import { button, closeButton } from "./ui.js";
import { capital } from "./words.js";

/** @type {NonNullable<Shift["days"]>} */
const WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
/** @type {Shift} */
const USUAL_SHIFT = { days: WEEK.slice(0, 5), from: "06:00", until: "22:00" };

/** @param {Shift[]} hours */
export function hoursText(hours) {
  const shifts = hours.map(({ days = WEEK, from, until }) => `${days.map(capital).join(", ")} ${from} – ${until}`);
  return shifts.join("; ") || "always open";
}

/** @param {{hours: Shift[], onChange: (hours: Shift[]) => void}} props */
export function HoursTable({ hours, onChange }) {
  const unserved = WEEK.filter((day) => !hours.some(({ days = WEEK }) => days.includes(day)));
  const another = hours.length > 0 && unserved.length > 0 ? { ...USUAL_SHIFT, days: unserved } : USUAL_SHIFT;
  const closed = unserved.length > 0 ? `The site does not open on ${unserved.map(capital).join(", ")}.` : "";
  return h(
    "div",
    null,
    hours.map((shift, row) =>
      line(
        shift,
        row + 1,
        (change) => onChange(hours.with(row, { ...shift, ...change })),
        () => onChange(hours.toSpliced(row, 1)),
      ),
    ),
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint" }, hours.length > 0 ? closed : "The site never closes."),
      button("Add opening hours", () => onChange([...hours, another])),
    ),
  );
}

/** @param {Shift} shift @param {number} number @param {(change: Partial<Shift>) => void} edit @param {() => void} remove */
function line({ days = WEEK, from, until }, number, edit, remove) {
  /** @param {"from" | "until"} end @param {string} label @param {string} value */
  const time = (end, label, value) =>
    h("input", {
      type: "time",
      name: `hours-${end}`,
      "aria-label": label,
      required: true,
      value,
      onInput: (event) => edit({ [end]: event.currentTarget.value }),
    });
  return h(
    "div",
    { class: "shift", role: "group", "aria-label": `Opening hours, line ${number}` },
    h(
      "div",
      { class: "weekdays" },
      WEEK.map((day, index) =>
        h(
          "label",
          null,
          h("input", {
            type: "checkbox",
            name: index === 0 ? "hours-days" : undefined,
            checked: days.includes(day),
            onChange: () => edit({ days: WEEK.filter((each) => days.includes(each) !== (each === day)) }),
          }),
          capital(day),
        ),
      ),
    ),
    h("div", null, time("from", "Opens", from), " – ", time("until", "Closes", until)),
    closeButton(remove, "Remove these hours"),
    until && until <= from && h("small", null, "It closes on the next day."),
  );
}
