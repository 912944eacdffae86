import { h } from "preact";
import { useState } from "preact/hooks";
import { commaList } from "./forms.js";
import { button, closeButton, menu, table } from "./ui.js";
import { capital, count } from "./words.js";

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

/** @param {{doors: Door[], onChange: (doors: Door[]) => void, isNew: boolean}} props */
export function DoorTable({ doors, onChange, isNew }) {
  const [hall, setHall] = useState(USUAL_HALL);
  /** @param {number} row @param {Partial<Door>} change */
  const edit = (row, change) => onChange(doors.with(row, { ...doors[row], ...change }));
  /** @param {keyof typeof USUAL_HALL} name @param {number} value */
  function resize(name, value) {
    setHall({ ...hall, [name]: value });
    onChange(laidOut({ ...hall, [name]: value }));
  }
  const last = doors.at(-1);
  /** @type {Door} */
  const another = { id: `D${doors.length + 1}`, mode: "flexible", x: (last?.x ?? 0) + hall.spacing, y: last?.y ?? 0 };
  return h(
    "div",
    null,
    isNew &&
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
              value: hall[name],
              onChange: (event) => resize(name, Number(event.currentTarget.value)),
            }),
          ),
        ),
      ),
    isNew &&
      h("p", { class: "hint" }, "These lay the doors out anew, along two facing walls. Then adjust any door below."),
    h(
      "div",
      { class: "door-table" },
      table(
        ["Door", "Serves", "x, in metres", "y, in metres", "Has", ""],
        doors.map((door, row) => [
          h("input", {
            "aria-label": "Door",
            required: true,
            value: door.id,
            onInput: (event) => edit(row, { id: event.currentTarget.value }),
          }),
          menu(
            "Serves",
            MODES.map((mode) => [mode, capital(mode)]),
            door.mode,
            (mode) => edit(row, { mode }),
          ),
          .../** @type {const} */ (["x", "y"]).map((side) =>
            h("input", {
              "aria-label": side,
              type: "number",
              step: "any",
              required: true,
              value: door[side],
              onChange: (event) => edit(row, { [side]: Number(event.currentTarget.value) }),
            }),
          ),
          h("input", {
            "aria-label": "Has",
            placeholder: row === 0 ? "Such as: cold, ramp" : "",
            value: door.features?.join(", ") ?? "",
            onChange: (event) => edit(row, { features: commaList(event.currentTarget.value) }),
          }),
          closeButton(() => onChange(doors.toSpliced(row, 1)), `Remove door ${door.id}`),
        ]),
      ),
    ),
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint" }, count(doors.length, "door")),
      button("Add a door", () => onChange([...doors, another])),
    ),
  );
}
