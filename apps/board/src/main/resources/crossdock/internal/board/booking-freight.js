import { h } from "preact";
import { whyNoTaker } from "./booked-truck.js";
import { choiceField, field, numberField } from "./forms.js";
import { destinationsOf } from "./freight.js";

/** @typedef {"truck" | "destination" | "stock"} LoadKind */

/** @type {Record<LoadKind, import("./forms.js").InputProps>} */
const TARGETS = {
  truck: { list: "takers", placeholder: "An outbound truck" },
  destination: { list: "destinations", placeholder: "A store or a lane" },
  stock: { readOnly: true, value: "", placeholder: "Stock" },
};

/** An inbound truck's loads. @param {LoadKind[]} kinds one for each row @param {(kinds: LoadKind[]) => void} setKinds */
export function loadRows(kinds, setKinds) {
  /** @param {number} row @param {EventTarget | null} field */
  const change = (row, field) =>
    field instanceof HTMLSelectElement &&
    setKinds(kinds.map((kind, index) => (index === row ? /** @type {LoadKind} */ (field.value) : kind)));
  return kinds.map((kind, row) =>
    h(
      "div",
      { class: "load-row", onChange: (/** @type {Event} */ { target }) => change(row, target) },
      choiceField(
        "Load goes",
        "kind",
        [
          ["truck", "On a named truck"],
          ["destination", "To a destination"],
          ["stock", "To stock"],
        ],
        kind,
      ),
      field("Load for", "to", TARGETS[kind]),
      field("Pallets", "units", { type: "number", min: 1 }),
    ),
  );
}

/** Where an outbound truck goes, and with what trailer. */
export function haulFields() {
  return [
    field("Goes to", "destinations", { list: "destinations", placeholder: "Such as: Lyon, Paris" }),
    numberField("Capacity, in pallets", "capacity", undefined, { placeholder: "No limit" }),
    field("Reloads the trailer of", "after", { list: "feeders", placeholder: "An inbound truck" }),
  ];
}

/** What those fields suggest. @param {Dock} dock @param {number} now */
export function suggestions(dock, now) {
  const trucks = [...dock.trucks.values()];
  const reloaded = new Set(trucks.map(({ after }) => after));
  const lists = {
    takers: trucks.filter(({ id }) => !whyNoTaker(dock, id, now)).map(({ id }) => id),
    feeders: trucks.filter(({ id, direction }) => direction === "inbound" && !reloaded.has(id)).map(({ id }) => id),
    destinations: destinationsOf(dock),
  };
  return Object.entries(lists).map(([id, values]) =>
    h(
      "datalist",
      { id },
      values.map((value) => h("option", { value })),
    ),
  );
}
