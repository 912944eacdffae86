import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isMovable } from "./dock.js";
import { choiceField, Form, submit, timeField } from "./forms.js";
import { announce, report } from "./notices.js";
import { button } from "./ui.js";
import { duration } from "./words.js";
import { iso } from "./zone.js";

/** @typedef {(entries: import("./forms.js").Entries, current: Actions) => Promise<unknown>} Send */

/** @param {{dock: Dock, truck: Truck, actions: Actions}} props */
export function TruckActions({ dock, truck, actions }) {
  const { zone } = dock;
  const truckId = truck.id;
  const stay = dock.stays.get(truckId);
  // The form is kept as it was opened, so that a new plan does not change what is being typed.
  const [form, setForm] = useState(
    /** @type {{name: string, fields: Children, send: Send, done: string} | undefined} */ (undefined),
  );
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => {
    holder.current?.querySelector("form")?.scrollIntoView({ block: "nearest" });
  }, [form]);
  /** @type {[string, string][]} */
  const doors = dock.site.doors.map((door, row) => {
    const other = dock.byDoor[row].find((each) => each.status === "docked" && each !== stay);
    return [door.id, `${door.id} (${door.mode}${other ? `, has ${other.truck}` : ""})`];
  });

  /** @param {string} name @param {boolean} possible @param {Children} fields @param {Send} send @param {string} done */
  function opener(name, possible, fields, send, done) {
    return button(name, () => setForm(form?.name === name ? undefined : { name, fields, send, done }), {
      disabled: !possible,
      "aria-expanded": form?.name === name,
    });
  }

  const come = truck.arrivedAt !== undefined || truck.dockedAt !== undefined || truck.departedAt !== undefined;
  const gone = truck.departedAt !== undefined;
  return h(
    "div",
    { class: "actions", ref: holder },
    h(
      "div",
      { class: "buttons" },
      button("Arrived", () => report(actions.send("truck-arrived", { truckId }), `${truckId} has arrived.`), {
        disabled: come,
      }),
      opener(
        "Docked",
        !gone,
        [
          truck.dockedAt && h("p", null, "This replaces the docking that was reported."),
          choiceField("At door", "door", doors, stay?.door),
          submit("Confirm"),
        ],
        (entries, current) => current.send("truck-docked", { truckId, door: entries.text("door") }),
        "has docked",
      ),
      opener(
        "Departed",
        !gone && (truck.dockedAt !== undefined || !isMovable(dock, stay, actions.now)),
        [h("p", null, "This frees its door, and cannot be taken back."), submit("Confirm")],
        (_, current) => current.send("truck-departed", { truckId }),
        "has departed",
      ),
      opener(
        "New ETA",
        !come,
        [timeField("Expected at", "arrival", zone, Date.parse(truck.arrival)), submit("Set ETA")],
        async (entries, current) =>
          current.send("eta-updated", { truckId, arrival: iso(entries.arrival(zone, current.now)) }),
        "has a new ETA",
      ),
      opener(
        "Pin",
        isMovable(dock, stay, actions.now),
        [
          choiceField("Door", "door", [["", "Any door"], ...doors], stay?.door),
          timeField("Start (empty for any)", "start", zone, stay?.from, false),
          h("p", { class: "hint" }, `A start is rounded up to the next period of ${duration(dock.period)}.`),
          submit("Set pin"),
        ],
        (entries, current) => current.pin(truckId, entries.text("door"), entries.time("start", zone)),
        "is pinned",
      ),
      button("Unpin", () => report(actions.lift("truck-unpinned", { truckId }), `${truckId} is no longer pinned.`), {
        disabled: !truck.pin,
      }),
      opener(
        "Cancel booking",
        !truck.dockedAt && !gone,
        [h("p", null, "This drops the truck and its loads from the plan."), submit("Cancel the booking")],
        (_, current) => current.lift("truck-cancelled", { truckId }),
        "is cancelled",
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
            announce(`${truckId} ${form.done}.`);
          },
        },
        form.fields,
      ),
    stay &&
      isMovable(dock, stay, actions.now) &&
      h("p", { class: "hint" }, "Drag its bar to pin it, or move the bar with the arrow keys and press Enter."),
  );
}
