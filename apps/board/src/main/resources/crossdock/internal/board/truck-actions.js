import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Corrections, reportsOf } from "./corrections.js";
import { isAtDoor, isMovable, stayOf } from "./dock.js";
import { DockingForm, doorChoices } from "./docking.js";
import { dropDraft, hasDraft } from "./drafts.js";
import { DriverLink } from "./driver-link.js";
import { choiceField, Form, submit, timeField } from "./forms.js";
import { LoadedForm } from "./loaded-form.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { busyButton, button, isRepeat } from "./ui.js";
import { count, duration, pallets } from "./words.js";
import { iso, MINUTE } from "./zone.js";

/** A form begins with what was so when it opened, so that a new plan does not change what is about to be sent.
 * @typedef {{dock: Dock, truck: Truck, actions: Actions, draft: string, onDone: () => void}} TruckFormProps */

/** By the button that opens each. */
const FORMS = {
  Docked: DockingForm,
  "What it took": LoadedForm,
  Departed: DepartureForm,
  "New ETA": EtaForm,
  Pin: PinForm,
  "Correct a report": Corrections,
  "Cancel booking": CancellationForm,
  "Driver's link": (/** @type {TruckFormProps} */ { dock, truck }) =>
    h(DriverLink, { siteId: dock.site.id, truckId: truck.id }),
};

/** @typedef {keyof typeof FORMS} FormName */

/** @param {{dock: Dock, truck: Truck, actions: Actions}} props */
export function TruckActions({ dock, truck, actions }) {
  const truckId = truck.id;
  const siteId = dock.site.id;
  const stay = stayOf(dock, truckId);
  const draftOf = (/** @type {string} */ name) => JSON.stringify([siteId, truckId, name]);
  const [open, setOpen] = useState(() =>
    /** @type {FormName[]} */ (Object.keys(FORMS)).find((name) => hasDraft(draftOf(name))),
  );
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => {
    holder.current?.querySelector("form:last-of-type")?.scrollIntoView({ block: "nearest" });
  }, [open]);

  /** @param {FormName} name */
  function close(name) {
    dropDraft(draftOf(name));
    setOpen((current) => (current === name ? undefined : current));
  }
  /** @param {FormName} name @param {boolean} possible */
  function opener(name, possible, width = "") {
    return button(name, (click) => isRepeat(click) || (open === name ? close(name) : setOpen(name)), {
      class: width,
      disabled: !possible && open !== name,
      "aria-expanded": open === name,
    });
  }
  /** @param {string} label @param {boolean} possible @param {() => Promise<Accepted>} send @param {string} done */
  function sender(label, possible, send, done) {
    return busyButton(label, () => report(perform(siteId, send(), done)), { disabled: !possible });
  }

  const come = reportsOf(truck).length > 0;
  const gone = truck.departedAt !== undefined;
  const isOrWasAtDoor = truck.dockedAt !== undefined || isAtDoor(dock, stay, actions.now);
  const movable = isMovable(dock, stay, actions.now);
  return h(
    "div",
    { class: "actions", ref: holder },
    h(
      "div",
      { class: "buttons" },
      sender("Arrived", !come, () => actions.send("truck-arrived", { truckId }), `${truckId} has arrived.`),
      opener("Docked", !gone),
      opener("Departed", !gone && isOrWasAtDoor),
      opener("New ETA", !come),
      opener("Pin", movable),
      sender(
        "Unpin",
        !!truck.pin,
        () => actions.lift("truck-unpinned", { truckId }),
        `${truckId} is no longer pinned.`,
      ),
      opener("Correct a report", come, "wide"),
      opener("Cancel booking", !truck.dockedAt && !gone, "wide"),
      takesFreight(dock, truck) && opener("What it took", isOrWasAtDoor, "whole"),
      opener("Driver's link", !gone, "whole"),
    ),
    open && h(FORMS[open], { key: open, dock, truck, actions, draft: draftOf(open), onDone: () => close(open) }),
    stay &&
      movable &&
      h("p", { class: "hint" }, "Drag its bar to pin it, or move the bar with the arrow keys and press Enter."),
  );
}

/** @param {Dock} dock @param {Truck} truck */
function takesFreight(dock, { id, direction, destinations }) {
  return direction === "outbound" && (dock.moves.has(id) || Boolean(destinations?.length));
}

/** @param {TruckFormProps} props @param {(entries: import("./forms.js").Entries) => [Promise<Accepted>, string]} send gives the change, and what to say of it
 * @param {...Children} fields */
function truckForm({ dock, draft, onDone }, send, ...fields) {
  return h(
    Form,
    { class: "inline", draft, onSubmit: (entries) => perform(dock.site.id, ...send(entries)).then(onDone) },
    fields,
  );
}

/** @param {TruckFormProps} props */
function DepartureForm(props) {
  const { dock, actions } = props;
  const truckId = props.truck.id;
  const awaited = (dock.moves.get(truckId) ?? []).filter(
    ({ from, to }) => to === truckId && !isAtDoor(dock, stayOf(dock, from), actions.now),
  );
  return truckForm(
    props,
    () => [actions.send("truck-departed", { truckId }), `${truckId} has departed.`],
    h("p", null, "This frees its door."),
    awaited.length > 0 &&
      h("p", { class: "why" }, `It leaves without ${count(pallets(awaited), "pallet")}, still to be unloaded.`),
    Boolean(props.truck.destinations?.length) &&
      !props.truck.loaded &&
      h("p", { class: "hint" }, "It counts as loaded as planned. If it was not, first report what it took."),
    submit("Confirm"),
  );
}

/** @param {TruckFormProps} props */
function CancellationForm(props) {
  const truckId = props.truck.id;
  return truckForm(
    props,
    () => [props.actions.lift("truck-cancelled", { truckId }), `${truckId} is cancelled.`],
    h("p", null, "This drops the truck and its loads from the plan."),
    submit("Cancel the booking"),
  );
}

/** @param {TruckFormProps} props */
function EtaForm(props) {
  const { dock, truck, actions } = props;
  const [first] = useState(Date.parse(truck.arrival));
  return truckForm(
    props,
    (entries) => {
      const arrival = entries.arrival(dock.zone, actions.now);
      return [
        actions.send("eta-updated", { truckId: truck.id, arrival: iso(arrival) }),
        `${truck.id} has a new ETA: ${dock.zone.when(arrival, actions.now)}.`,
      ];
    },
    timeField("Expected at", "arrival", dock.zone, first),
    submit("Set ETA"),
  );
}

/** @param {TruckFormProps} props */
function PinForm(props) {
  const { dock, truck, actions } = props;
  const stay = dock.stays.get(truck.id);
  const [first] = useState(
    stay && { door: stay.door, start: Math.max(stay.from, Math.ceil(actions.now / MINUTE) * MINUTE) },
  );
  return truckForm(
    props,
    (entries) => [actions.pin(truck.id, entries.text("door"), startOf(entries, dock.zone)), `${truck.id} is pinned.`],
    choiceField("Door", "door", [["", "Any door"], ...doorChoices(dock, truck.id)], first?.door),
    timeField("Start (empty for any)", "start", dock.zone, first?.start, false),
    h("p", { class: "hint" }, `A start is rounded up to the next period of ${duration(dock.period)}.`),
    submit("Set pin"),
  );
}

/** @param {import("./forms.js").Entries} entries @param {Zone} zone */
function startOf(entries, zone) {
  if (!entries.text("door") && !entries.text("start")) {
    throw new Error("A pin needs a door, a start or both. To have neither, use Unpin.");
  }
  return entries.time("start", zone);
}
