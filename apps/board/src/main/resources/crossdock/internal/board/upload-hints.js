import { h } from "preact";
import { choiceField, Entries, field, typedList } from "./forms.js";

/** @type {Hints} */
export const NO_HINTS = { options: {}, tables: new Map() };

export const TRUCKS_ONLY = "trucksOnly";
export const FORGET = "forget";

const WORDS = ["inbound", "outbound", "cancelled", "stock"];
/** The options that have their controls in other places. */
const ELSEWHERE = [TRUCKS_ONLY, FORGET, "table"];
export const FROM_FILE = /** @type {[string, string]} */ (["", "As the file shows"]);

/** @param {Hints} hints */
export function queryOf({ options, tables, forget, trucksOnly }) {
  const query = new URLSearchParams(trucksOnly ? { [TRUCKS_ONLY]: "true" } : {});
  if (forget) {
    query.set(FORGET, "true");
  }
  for (const [name, value] of Object.entries(options).filter(([, value]) => value)) {
    if (WORDS.includes(name)) {
      typedList(value).forEach((word) => query.append("map", `${name}=${word}`));
    } else {
      query.set(name, value);
    }
  }
  for (const [table, { holds, columns }] of tables) {
    if (holds) {
      query.append("table", `${table}=${holds}`);
    }
    columns?.forEach((name, heading) => query.append("map", `${table}:${name || "ignore"}=${heading}`));
  }
  return query;
}

/** The options that settle what a file leaves open. They unfold when a fault or a note names one.
 * @param {{hints: Hints, setHints: (hints: Hints) => void, asked: string[]}} props */
export function UploadHints({ hints, setHints, asked }) {
  /** @param {import("preact").JSX.TargetedEvent<HTMLFormElement>} event */
  function onChange({ currentTarget }) {
    const entries = new Entries(currentTarget);
    setHints({
      ...hints,
      options: Object.fromEntries([...entries.data.keys()].map((name) => [name, entries.text(name) ?? ""])),
    });
  }
  /** @type {typeof field} */
  const text = (label, name, more) => field(label, name, { defaultValue: hints.options[name] ?? "", ...more });
  /** @type {typeof choiceField} */
  const choice = (label, name, options) => choiceField(label, name, options, hints.options[name]);
  return h(
    "details",
    { open: asked.some((name) => !ELSEWHERE.includes(name)) || Object.keys(hints.options).length > 0 },
    h("summary", null, "How to read it"),
    h(
      "form",
      { class: "fields hints", onChange, onSubmit: (/** @type {Event} */ event) => event.preventDefault() },
      text("Date", "date", { type: "date", title: "For times that have none" }),
      choice("Order of dates", "dateOrder", [
        FROM_FILE,
        ["dmy", "Day, month, year"],
        ["mdy", "Month, day, year"],
        ["ymd", "Year, month, day"],
      ]),
      choice("When the clocks change", "clockChange", [
        ["", "Ask"],
        ["earlier", "Take the earlier time"],
        ["later", "Take the later time"],
      ]),
      choice("Decimal mark", "decimal", [FROM_FILE, ["point", "Point"], ["comma", "Comma"]]),
      text("Encoding", "encoding", { placeholder: "Such as windows-1250" }),
      text("Sheet", "sheet", { placeholder: "All that have trucks" }),
      text("Stop of this dock", "stop", { placeholder: "For EDI: a city or number" }),
      WORDS.map((word) => text(`Word for ${word}`, word)),
    ),
  );
}
