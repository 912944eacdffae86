import { h } from "preact";
import { useState } from "preact/hooks";
import { isMovable } from "./dock.js";
import { choiceField, Form, submit, timeField } from "./forms.js";
import { announce, report } from "./notices.js";
import { button } from "./ui.js";
import { iso } from "./zone.js";

/** @typedef {(entries: import("./forms.js").Entries, current: Actions) => Promise<unknown>} Send */

/** @param {{dock: Dock, truck: Truck, actions: Actions}} props */
export function TruckActions({ dock, truck, actions }) {
  const { zone } = dock;
  const truckId = truck.id;
  const stay = dock.stays.get(truckId);
  // The form is kept as it was opened, so that a new plan does not change what is being typed.
  const [form, setForm] = useState(/** @type {{name: string, fields: Children, send: Send} | undefined} */ (undefined));
  /** @type {[string, string][]} */
  const doors = dock.site.doors.map((door) => [door.id, `${door.id} (${door.mode})`]);

  /** @param {string} name @param {boolean} possible @param {Children} fields @param {Send} send */
  function opener(name, possible, fields, send) {
    return button(name, () => setForm(form?.name === name ? undefined : { name, fields, send }), {
      disabled: !possible,
      "aria-expanded": form?.name === name,
    });
  }

  const come = truck.arrivedAt !== undefined || truck.dockedAt !== undefined || truck.departedAt !== undefined;
  const gone = truck.departedAt !== undefined;
  return h(
    "div",
    { class: "actions" },
    h(
      "div",
      { class: "buttons" },
      button("Arrived", () => report(actions.send("truck-arrived", { truckId }), `${truckId} has arrived.`), {
        disabled: come,
      }),
      opener(
        "Docked",
        !truck.dockedAt && !gone,
        [choiceField("At door", "door", doors, stay?.door), submit("Confirm")],
        (entries, current) => current.send("truck-docked", { truckId, door: entries.text("door") }),
      ),
      button("Departed", () => report(actions.send("truck-departed", { truckId }), `${truckId} has departed.`), {
        disabled: gone || (!truck.dockedAt && isMovable(dock, stay, actions.now)),
      }),
      opener(
        "New ETA",
        !come,
        [timeField("Expected at", "arrival", zone, Date.parse(truck.arrival)), submit("Set ETA")],
        (entries, current) =>
          current.send("eta-updated", { truckId, arrival: iso(Number(entries.time("arrival", zone))) }),
      ),
      opener(
        "Pin",
        isMovable(dock, stay, actions.now),
        [
          choiceField("Door", "door", [["", "Any door"], ...doors], stay?.door),
          timeField("Start (empty for any)", "start", zone, stay?.from, false),
          submit("Set pin"),
        ],
        (entries, current) => current.pin(truckId, entries.text("door"), entries.time("start", zone)),
      ),
      button("Unpin", () => report(actions.lift("truck-unpinned", { truckId }), `${truckId} is no longer pinned.`), {
        disabled: !truck.pin,
      }),
      opener(
        "Cancel booking",
        !truck.dockedAt && !gone,
        [h("p", null, "This drops the truck and its loads from the plan."), submit("Cancel the booking")],
        (_, current) => current.send("truck-cancelled", { truckId }),
      ),
    ),
    form &&
      h(
        Form,
        {
          key: form.name,
          class: "inline",
          async onSubmit(entries) {
            await form.send(entries, actions);
            setForm(undefined);
            announce(`${truckId} is updated.`);
          },
        },
        form.fields,
      ),
    stay &&
      isMovable(dock, stay, actions.now) &&
      h("p", { class: "hint" }, "Drag its bar to pin it, or move the bar with the arrow keys and press Enter."),
  );
}
