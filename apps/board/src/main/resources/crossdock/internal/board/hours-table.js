import { h } from "preact";
import { button, closeButton } from "./ui.js";
import { WEEK } from "./weekly.js";
import { capital, count } from "./words.js";

/**
 * What a table of weekly hours is of, and its words.
 * @typedef {object} Kind
 * @property {"hours" | "shifts"} name of its lines in a draft, which also begins those of its fields
 * @property {string} title
 * @property {string} none for no lines at all, in a sentence
 * @property {Record<"from" | "until" | "add" | "remove" | "empty" | "unserved" | "overnight", string>} words
 * @property {(lines: HoursRow[], unserved: typeof WEEK) => HoursRow} another
 */

/** @type {Kind} */
export const OPENING_HOURS = {
  name: "hours",
  title: "Opening hours",
  none: "always open",
  words: {
    from: "Opens",
    until: "Closes",
    add: "Add opening hours",
    remove: "Remove these hours",
    empty: "The site never closes.",
    unserved: "The site does not open on",
    overnight: "It closes on the next day.",
  },
  another: (lines, unserved) => ({
    days: lines.length > 0 && unserved.length > 0 ? unserved : WEEK.slice(0, 5),
    from: "06:00",
    until: "22:00",
  }),
};

/** @type {Kind} */
export const SHIFTS = {
  name: "shifts",
  title: "Shifts",
  none: "no shifts",
  words: {
    from: "Begins",
    until: "Ends",
    add: "Add a shift",
    remove: "Remove this shift",
    empty: "Without shifts, there is no limit on workers.",
    unserved: "No shift begins on",
    overnight: "It ends on the next day.",
  },
  /** Eight hours on from the last. */
  another(lines) {
    const { days = WEEK, until, workers = "4" } = lines.at(-1) ?? {};
    const from = until || "06:00";
    return { days, from, until: String((parseInt(from) + 8) % 24).padStart(2, "0") + from.slice(2), workers };
  },
};

/** @param {WeeklyHours & {workers?: string | number}} line */
export function lineText({ days = WEEK, from, until, workers }) {
  const crew = workers === undefined ? "" : `, ${count(Number(workers), "worker")}`;
  return `${days.length === WEEK.length ? "Daily" : days.map(capital).join(", ")} ${from} – ${until}${crew}`;
}

/** @param {Kind} kind @param {HoursRow[]} lines */
export function hoursText({ none }, lines) {
  return lines.map(lineText).join("; ") || none;
}

/** @param {{kind: Kind, lines: HoursRow[], onChange: (lines: HoursRow[]) => void}} props */
export function HoursTable({ kind, lines, onChange }) {
  const { words } = kind;
  const unserved = WEEK.filter((day) => !lines.some(({ days = WEEK }) => days.includes(day)));
  const gaps = unserved.length > 0 ? `${words.unserved} ${unserved.map(capital).join(", ")}.` : "";
  return h(
    "div",
    null,
    lines.map((each, row) =>
      line(
        kind,
        each,
        row + 1,
        (change) => onChange(lines.with(row, { ...each, ...change })),
        () => onChange(lines.toSpliced(row, 1)),
      ),
    ),
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint" }, lines.length > 0 ? gaps : words.empty),
      button(words.add, () => onChange([...lines, kind.another(lines, unserved)])),
    ),
  );
}

/** @param {Kind} kind @param {HoursRow} row @param {number} number @param {(change: Partial<HoursRow>) => void} edit @param {() => void} remove */
function line({ name, title, words }, { days = WEEK, from, until, workers }, number, edit, remove) {
  /** @param {"from" | "until" | "workers"} part @param {string} value @param {import("./forms.js").InputProps} more */
  const input = (part, value, more) =>
    h("input", {
      name: `${name}-${part}`,
      required: true,
      value,
      onInput: (/** @type {Event} */ { target }) => edit({ [part]: /** @type {HTMLInputElement} */ (target).value }),
      ...more,
    });
  return h(
    "div",
    { class: "shift", role: "group", "aria-label": `${title}, line ${number}` },
    h(
      "div",
      { class: "weekdays" },
      WEEK.map((day, index) =>
        h(
          "label",
          null,
          h("input", {
            type: "checkbox",
            name: index === 0 ? `${name}-days` : undefined,
            checked: days.includes(day),
            onChange: () => edit({ days: WEEK.filter((each) => days.includes(each) !== (each === day)) }),
          }),
          capital(day),
        ),
      ),
    ),
    h(
      "div",
      null,
      input("from", from, { type: "time", "aria-label": words.from }),
      " – ",
      input("until", until, { type: "time", "aria-label": words.until }),
    ),
    workers !== undefined &&
      h(
        "div",
        { class: "workers" },
        input("workers", workers, { type: "number", min: 0, max: 10_000, "aria-label": "Workers" }),
        " workers",
      ),
    closeButton(remove, words.remove),
    until && until <= from && h("small", null, words.overnight),
  );
}
