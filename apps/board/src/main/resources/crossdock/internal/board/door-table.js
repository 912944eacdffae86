import { h } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { freeName } from "./door-names.js";
import { useDraft } from "./drafts.js";
import { newKey, rowOf } from "./site-draft.js";
import { button, closeButton, menu, table } from "./ui.js";
import { capital, count } from "./words.js";

/** The parts of a door, as a sentence names them. */
export const DOOR_LABELS = { id: "name", mode: "serves", x: "x", y: "y", features: "has", closed: "closures" };

/** @type {Door["mode"][]} */
const MODES = ["inbound", "flexible", "outbound"];
const MOST_DOORS = 2_000;
const USUAL_HALL = { inbound: 4, flexible: 2, outbound: 4, spacing: 4, depth: 24 };
const HALL_LABELS = {
  inbound: "Inbound doors",
  flexible: "Flexible doors",
  outbound: "Outbound doors",
  spacing: "Metres apart",
  depth: "Metres across",
};

/** Doors along two facing walls, in order of their modes, or along one wall if the hall has no depth. @param {typeof USUAL_HALL} [hall] @returns {Door[]} */
export function laidOut(hall = USUAL_HALL) {
  const modes = MODES.flatMap((mode) => Array.from({ length: Math.min(MOST_DOORS, hall[mode]) }, () => mode));
  const perWall = hall.depth > 0 ? Math.ceil(modes.length / 2) : modes.length;
  return modes.map((mode, index) => ({
    id: `D${index + 1}`,
    mode,
    x: Number(((index % perWall) * hall.spacing).toFixed(3)),
    y: index < perWall ? 0 : hall.depth,
  }));
}

/** Lays out a new site's doors. @param {{editor: SiteEditor}} props */
export function HallFields({ editor }) {
  const [hall, setHall] = useDraft(editor.name, "hall", USUAL_HALL);
  /** @param {keyof typeof USUAL_HALL} name @param {number} value */
  function resize(name, value) {
    setHall({ ...hall, [name]: value });
    editor.edit({ doors: laidOut({ ...hall, [name]: value }).map(rowOf) });
  }
  return h(
    "div",
    null,
    h(
      "div",
      { class: "fields narrow" },
      /** @type {(keyof typeof USUAL_HALL)[]} */ (Object.keys(hall)).map((name) =>
        h(
          "label",
          { class: "field" },
          h("span", null, HALL_LABELS[name]),
          h("input", {
            type: "number",
            min: 0,
            step: name === "spacing" || name === "depth" ? "any" : 1,
            defaultValue: String(hall[name]),
            onChange: (event) => resize(name, Number(event.currentTarget.value)),
          }),
        ),
      ),
    ),
    h("p", { class: "hint" }, "These lay the doors out anew, along two facing walls. Then adjust any door below."),
  );
}

/** A step on from the last door, as that is from the one before it. @param {SiteDraft} draft @returns {DoorRow} */
function anotherDoor(draft) {
  const [last, before] = draft.typed.doors.slice(-2).reverse();
  const step = (before?.y === last?.y && Number(last?.x) - Number(before?.x)) || USUAL_HALL.spacing;
  const x = Number((last ? Number(last.x) + step : 0).toFixed(3));
  return { ...rowOf({ id: freeName(draft), mode: "flexible", x, y: Number(last?.y ?? 0) }), key: newKey() };
}

/** @param {{editor: SiteEditor}} props */
export function DoorTable({ editor }) {
  const { doors, listed } = editor.draft.typed;
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  const hasAdded = useRef(false);
  useLayoutEffect(() => {
    if (hasAdded.current) {
      hasAdded.current = false;
      /** @type {HTMLElement | undefined} */ (holder.current?.querySelector("tbody tr:last-child input"))?.focus();
    }
  });
  function add() {
    hasAdded.current = true;
    editor.edit({ doors: [...doors, anotherDoor(editor.current())] });
  }
  /** @param {number} row @param {Partial<DoorRow>} change */
  const edit = (row, change) => editor.edit({ doors: doors.with(row, { ...doors[row], ...change }) });
  /** @param {number} row @param {"id" | "x" | "y" | "features"} part @param {string} label @param {import("./forms.js").InputProps} more */
  const cell = (row, part, label, more) =>
    h("input", {
      name: `door-${part}`,
      "aria-label": label,
      autocomplete: "off",
      value: doors[row][part],
      onInput: (/** @type {Event} */ { target }) =>
        edit(row, { [part]: /** @type {HTMLInputElement} */ (target).value }),
      ...more,
    });
  return h(
    "div",
    null,
    h(
      "div",
      { class: "entry-table door-table", ref: holder },
      table(
        ["Door", "Serves", "x, in metres", "y, in metres", "Has", ""],
        doors.map((door, row) => [
          cell(row, "id", "Door", { required: true }),
          menu(
            "Serves",
            MODES.map((mode) => [mode, capital(mode)]),
            door.mode,
            (mode) => edit(row, { mode }),
          ),
          cell(row, "x", "x", { type: "number", step: "any", required: !listed }),
          cell(row, "y", "y", { type: "number", step: "any", required: !listed }),
          cell(row, "features", "Has", { placeholder: row === 0 ? "Such as: cold, ramp" : "" }),
          closeButton(() => editor.edit({ doors: doors.toSpliced(row, 1) }), `Remove door ${door.id}`),
        ]),
      ),
    ),
    h(
      "div",
      { class: "form-end" },
      h(
        "span",
        { class: "hint" },
        `${count(doors.length, "door")}. One that you rename keeps its distances, closures, pins and truck.`,
      ),
      button("Add a door", add),
    ),
  );
}
