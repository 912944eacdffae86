import { h } from "preact";
import { localPart } from "./setting-fields.js";
import { closeButton, table } from "./ui.js";
import { moreOrFewer } from "./words.js";

/** The changes of the crew that came with the settings, as from a file. @param {SiteEditor} editor */
export function crewChangeTable(editor) {
  const { crewChanges } = editor.draft.typed;
  const rows = crewChanges.map(({ from, until, workers }, row) => [
    moreOrFewer(workers),
    ...[from, until].map((time) => localPart(time).replace("T", " ")),
    closeButton(() => editor.edit({ crewChanges: crewChanges.toSpliced(row, 1) }), "Remove this change of the crew"),
  ]);
  return (
    rows.length > 0 && h("div", { class: "entry-table" }, table(["Change of the crew", "From", "Until", ">"], rows))
  );
}
