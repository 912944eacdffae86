import { h } from "preact";
import { choiceField, Entries, field } from "./forms.js";

/** @type {Hints} */
export const NO_HINTS = { options: {}, map: {} };

const DIRECTIONS = ["inbound", "outbound"];
const FROM_FILE = /** @type {[string, string]} */ (["", "As the file shows"]);

/** @param {Hints} hints */
export function queryOf({ options, map }) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(options).filter(([, value]) => value)) {
    if (DIRECTIONS.includes(name)) {
      value.split(",").forEach((word) => query.append("map", `${name}=${word}`));
    } else {
      query.set(name, value);
    }
  }
  Object.entries(map).forEach(([name, heading]) => query.append("map", `${name}=${heading}`));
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
  return h(
    "details",
    { open: asked.length > 0 || Object.keys(hints.options).length > 0 },
    h("summary", null, "How to read it"),
    h(
      "form",
      { class: "fields hints", onChange, onSubmit: (/** @type {Event} */ event) => event.preventDefault() },
      field("Date", "date", { type: "date", title: "For times that have none" }),
      choiceField("Order of dates", "dateOrder", [
        FROM_FILE,
        ["dmy", "Day, month, year"],
        ["mdy", "Month, day, year"],
        ["ymd", "Year, month, day"],
      ]),
      choiceField("When the clocks change", "clockChange", [
        ["", "Ask"],
        ["earlier", "Take the earlier time"],
        ["later", "Take the later time"],
      ]),
      choiceField("Decimal mark", "decimal", [FROM_FILE, ["point", "Point"], ["comma", "Comma"]]),
      field("Encoding", "encoding", { placeholder: "Such as windows-1250" }),
      field("Sheet", "sheet", { placeholder: "All that have trucks" }),
      field("Stop of this dock", "stop", { placeholder: "For EDI: a city or number" }),
      DIRECTIONS.map((direction) => field(`Word for ${direction}`, direction)),
    ),
  );
}
