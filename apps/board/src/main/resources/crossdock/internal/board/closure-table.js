import { h } from "preact";
import { useState } from "preact/hooks";
import { localPart } from "./setting-fields.js";
import { button, closeButton, menu, table } from "./ui.js";

/** The closures that are part of the settings. A time that is not touched keeps its offset. @param {{editor: SiteEditor}} props */
export function ClosureTable({ editor }) {
  const { doors } = editor.draft.typed;
  const [picked, pick] = useState("");
  const chosen = doors.find(({ key }) => key === picked) ?? doors.at(0);
  /** @param {DoorRow} door @param {DoorRow["closed"]} closed */
  const set = (door, closed) => editor.edit({ doors: doors.with(doors.indexOf(door), { ...door, closed }) });
  const rows = doors.flatMap((door) =>
    door.closed.map((span, index) => [
      h("b", null, door.id),
      .../** @type {const} */ (["from", "until"]).map((end) =>
        h("input", {
          type: "datetime-local",
          name: `closure-${end}`,
          "aria-label": `Door ${door.id} closed ${end}`,
          required: end === "from",
          max: "2199-12-31T23:59",
          value: localPart(span[end]),
          onInput: (event) =>
            set(door, door.closed.with(index, { ...span, [end]: event.currentTarget.value || undefined })),
        }),
      ),
      closeButton(() => set(door, door.closed.toSpliced(index, 1)), `Remove this closure of door ${door.id}`),
    ]),
  );
  return h(
    "div",
    null,
    h(
      "p",
      { class: "hint" },
      "Without an end, the door stays closed. Closures that were made on the board are shown and lifted there.",
    ),
    rows.length > 0 && h("div", { class: "entry-table closure-table" }, table(["Door", "From", "Until", ""], rows)),
    chosen &&
      h(
        "div",
        { class: "form-end" },
        menu(
          "Door to close",
          doors.map(({ key, id }) => [key, id]),
          chosen.key,
          pick,
        ),
        button("Add a closure", () => set(chosen, [...chosen.closed, { from: "" }])),
      ),
  );
}
