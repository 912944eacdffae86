import { h } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { arePlaced, byPositions, doorsWithGaps, metresOf, tableByPositions, withCells } from "./distances.js";
import { announce } from "./notices.js";
import { readPasted } from "./pasted-distances.js";
import { button, checkbox, menu, segments, table } from "./ui.js";
import { count } from "./words.js";

/** @typedef {import("./distances.js").Cell} Cell */

const SOURCES = { positions: "From positions", table: "From a table" };
const MOST_NAMED = 5;

/** Where a site's distances come from. Going back to positions keeps the table until the form is saved. @param {{editor: SiteEditor}} props */
export function DistanceTable({ editor }) {
  const { doors, listed, distances } = editor.draft.typed;
  const placed = arePlaced(doors);
  /** @param {keyof typeof SOURCES} source */
  const choose = (source) =>
    editor.edit({
      listed: source === "table",
      distances: source === "table" && distances.size === 0 && placed ? tableByPositions(doors) : distances,
    });
  return h(
    "div",
    { class: "distances" },
    segments("Where distances come from", SOURCES, listed ? "table" : "positions", choose),
    listed
      ? doors.length > 0 && [h(ByDoor, { editor }), h(Paste, { editor })]
      : [
          h("p", { class: "hint" }, "A forklift drives the difference in x plus the difference in y."),
          !placed && h("p", { class: "caution" }, "Some doors share a position, and so count as 0 metres apart."),
        ],
  );
}

/** Changes many distances at once, with a way back. @param {SiteEditor} editor @param {DistanceTable} distances @param {string} done */
function overwrite(editor, distances, done) {
  const before = editor.current().typed.distances;
  editor.edit({ distances });
  announce(`${done} Nothing is saved yet.`, {
    label: "Undo",
    async work() {
      editor.edit({ distances: before });
      announce("The form has its earlier distances again.");
    },
  });
}

/** One door's distances, to and from each other door. @param {{editor: SiteEditor}} props */
function ByDoor({ editor }) {
  const { typed } = editor.draft;
  const { doors, distances } = typed;
  const [picked, pick] = useState("");
  const [bothWays, setBothWays] = useState(true);
  const gaps = doorsWithGaps(typed);
  const placed = arePlaced(doors);
  const door = doors.find(({ key }) => key === picked) ?? gaps.at(0) ?? doors[0];
  const others = doors.filter((other) => other !== door);
  /** The way back follows only while it is the same, so that typing never overwrites a one-way distance.
   * @param {DoorRow} from @param {DoorRow} to @param {boolean} leads */
  function cell(from, to, leads) {
    const value = metresOf(distances, from.key, to.key);
    const follows = leads && bothWays && metresOf(distances, to.key, from.key) === value;
    return h("input", {
      type: "number",
      min: 0,
      step: "any",
      name: "distances",
      "aria-label": `From ${from.id} to ${to.id}`,
      placeholder: placed ? byPositions(from, to) : "",
      value,
      onInput({ currentTarget: { value: metres } }) {
        /** @type {Cell[]} */
        const back = follows ? [[to.key, from.key, metres]] : [];
        pick(door.key);
        editor.edit({ distances: withCells(distances, [[from.key, to.key, metres], ...back]) });
      },
    });
  }
  /** @param {string} model the key of the door to copy */
  function copy(model) {
    const cells = others.flatMap(({ key }) => {
      const [out, back] = key === model ? ["", ""] : [metresOf(distances, model, key), metresOf(distances, key, model)];
      return /** @type {Cell[]} */ ([
        [door.key, key, out || metresOf(distances, door.key, key)],
        [key, door.key, back || metresOf(distances, key, door.key)],
      ]);
    });
    const name = doors.find(({ key }) => key === model)?.id;
    pick(door.key);
    overwrite(
      editor,
      withCells(distances, cells),
      `Door ${door.id} has the distances of ${name}, but for the one between them.`,
    );
  }
  /** @param {DoorRow[]} rows @returns {[string, string][]} */
  const options = (rows) => rows.map(({ key, id }) => [key, `Door ${id}`]);
  return [
    gaps.length > 0 && h("p", { class: "caution" }, gapText(gaps, placed)),
    h(
      "div",
      { class: "toolbar" },
      menu("Distances of", options(doors), door.key, pick),
      menu("Copy distances from", [["", "Copy from…"], ...options(others)], "", copy),
      checkbox("Fill in the way back too", bothWays, setBothWays),
      placed &&
        button("Fill all from positions", () =>
          overwrite(editor, tableByPositions(doors), "All distances are taken from the positions."),
        ),
    ),
    h(
      "div",
      { class: "entry-table" },
      table(
        ["Door", `Metres from ${door.id}`, `Metres back to ${door.id}`],
        others.map((other) => [h("b", null, other.id), cell(door, other, true), cell(other, door, false)]),
      ),
    ),
  ];
}

/** @param {DoorRow[]} gaps @param {boolean} placed */
function gapText(gaps, placed) {
  const more = gaps.length > MOST_NAMED ? ` and ${gaps.length - MOST_NAMED} more` : "";
  const names = gaps.slice(0, MOST_NAMED).map(({ id }) => id);
  const remedy = placed
    ? "Where you leave one empty, it is taken from the positions, as shown in grey."
    : "Type or paste them, or copy another door's.";
  return `Distances are missing for ${names.join(", ")}${more}. ${remedy}`;
}

/** @param {{editor: SiteEditor}} props */
function Paste({ editor }) {
  const { doors, distances, pasted } = editor.draft.typed;
  const [fault, setFault] = useState("");
  function use() {
    try {
      const cells = readPasted(pasted, doors);
      editor.edit({ pasted: "" });
      overwrite(editor, withCells(distances, cells), `Read ${count(cells.length / 2, "distance")}.`);
    } catch (failure) {
      setFault(reasonOf(failure));
    }
  }
  return h(
    "div",
    null,
    h(
      "label",
      { class: "field" },
      h("span", null, "Paste from a spreadsheet"),
      h("textarea", {
        name: "pasted",
        "aria-label": "Paste from a spreadsheet",
        rows: 3,
        wrap: "off",
        value: pasted,
        onInput(/** @type {import("preact").JSX.TargetedInputEvent<HTMLTextAreaElement>} */ event) {
          setFault("");
          editor.edit({ pasted: event.currentTarget.value });
        },
      }),
    ),
    fault && h("p", { class: "fault", role: "alert" }, fault),
    h(
      "div",
      { class: "form-end" },
      h(
        "span",
        { class: "hint" },
        "Metres, with the names of some or all doors along the top and the side. Pallets go from a row's door to a column's, and a distance given one way holds for both.",
      ),
      button("Use these distances", use, { disabled: !pasted.trim() }),
    ),
  );
}
