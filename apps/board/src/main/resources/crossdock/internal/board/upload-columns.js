import { h } from "preact";
import { card, menu, table } from "./ui.js";
import { FROM_FILE } from "./upload-hints.js";
import { capital } from "./words.js";

/** @type {[string, string][]} */
const CONTENTS = [
  FROM_FILE,
  ["trucks", "Trucks"],
  ["inbound", "Inbound trucks"],
  ["outbound", "Outbound trucks"],
  ["loads", "Loads"],
  ["ignore", "Nothing to read"],
];

/** What a table was taken for, and each of its columns, with a way to say otherwise.
 * @param {PreviewTable} read @param {Hints} hints @param {(hints: Hints) => void} setHints */
export function columnsCard({ place, name, holds, headerRow, headings, choices }, hints, setHints) {
  const chosen = hints.tables.get(name) ?? {};
  /** @type {[string, string][]} */
  const columns = choices.map((column) => [column, capital(column.replaceAll("-", " "))]);
  /** @param {TableChoices} choices */
  const choose = (choices) => setHints({ ...hints, tables: new Map(hints.tables).set(name, choices) });
  /** @param {string} heading @param {string} column */
  function readAs(heading, column) {
    const others = [...(chosen.columns ?? [])].filter(([, taken]) => !taken || taken !== column);
    choose({ ...chosen, columns: new Map(others).set(heading, column) });
  }
  /** @param {string} kind */
  const hold = (kind) => choose({ holds: kind, columns: fits(kind, holds) ? chosen.columns : undefined });
  return card(
    `${capital(holds)} in ${place}`,
    h(
      "p",
      { class: "table-contents" },
      h("label", null, "Holds ", menu(`${place} holds`, CONTENTS, chosen.holds ?? "", hold)),
      headings.length > 0 && h("span", { class: "hint" }, `The header is row ${headerRow}.`),
    ),
    headings.length > 0 &&
      h(
        "div",
        { class: "columns" },
        table(
          ["Heading", "First value", "Read as"],
          headings.map(({ text, example, readAs: column }) => [
            text,
            example,
            menu(`Read ${text} as`, [["", "Ignored"], ...columns], column ?? "", (choice) => readAs(text, choice)),
          ]),
        ),
      ),
  );
}

/** Whether the columns that were chosen for a table mean the same in a table of this kind.
 * @param {string} kind @param {string} holds */
function fits(kind, holds) {
  return holds === "trucks" && ["trucks", "inbound", "outbound"].includes(kind);
}
