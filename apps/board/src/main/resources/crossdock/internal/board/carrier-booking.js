import { h } from "preact";
import { useRef, useState } from "preact/hooks";
import { call, change, route } from "./api.js";
import { directionOf } from "./booked-truck.js";
import { plainly } from "./faults.js";
import { choiceField, field, Form, numberField, submit, timeField, typedList } from "./forms.js";
import { announce, warn } from "./notices.js";
import { isConflict } from "./outcomes.js";
import { table, trouble } from "./ui.js";
import { HOUR, iso } from "./zone.js";

/** @typedef {{siteId: string, zone: Zone, now: number, onDone: () => Promise<unknown>}} Desk */

/** @typedef {{slots: {start: string, end: string}[], wish: object, form: HTMLFormElement}} Offer */

/** Tells a carrier what came of a change. @param {Promise<Accepted & {truckId?: string}>} sending @param {(truckId?: string) => string} done */
export async function confirmed(sending, done) {
  const { truckId, outcomes = [] } = await sending;
  if (outcomes[0]?.outcome === "pending") {
    warn("Sent, but not confirmed yet. It counts once the list shows it.");
  } else {
    announce(done(truckId));
  }
}

/** Offers slots for a new truck, or for one that is booked, and takes one. @param {Desk & {truck?: Standing}} props */
export function CarrierBooking({ siteId, zone, now, truck, onDone }) {
  const [first] = useState(truck ? Date.parse(truck.appointment) : Math.ceil(now / HOUR + 0.25) * HOUR);
  const [offer, setOffer] = useState(/** @type {Offer | undefined} */ (undefined));
  const [setback, setSetback] = useState("");
  const edits = useRef(0);

  /** @param {import("./forms.js").Entries} entries */
  async function find(entries) {
    const asked = edits.current;
    const wish = truck ? {} : newTruck(entries);
    const arrival = iso(entries.arrival(zone, now));
    const { slots } = await call(route(siteId, "/booking-slots"), "POST", { ...wish, truckId: truck?.truck, arrival });
    setOffer(asked === edits.current ? { slots, wish, form: entries.form } : undefined);
  }

  /** @param {Offer} taken @param {string} arrival */
  async function take({ wish, form }, arrival) {
    const address = route(siteId, truck ? `/bookings/${encodeURIComponent(truck.truck)}` : "/bookings");
    try {
      await confirmed(
        change(address, truck ? "PUT" : "POST", { ...wish, arrival }),
        (id) => `${id} is booked for ${zone.when(Date.parse(arrival))}. Its door may still change.`,
      );
      await onDone();
    } catch (failure) {
      if (!isConflict(failure)) {
        throw failure;
      }
      setSetback(plainly(failure.message));
      form.requestSubmit();
    }
  }

  function onInput() {
    edits.current++;
    setOffer(undefined);
    setSetback("");
  }

  return [
    h(
      Form,
      { onSubmit: find, onInput },
      h("div", { class: "fields" }, !truck && truckFields(), timeField("Earliest arrival", "arrival", zone, first)),
      h("div", { class: "form-end" }, submit("Find slots")),
    ),
    (offer || setback) &&
      h("div", { class: "offer" }, trouble(setback), offer && slotList(offer, zone, (start) => take(offer, start))),
  ];
}

function truckFields() {
  return [
    field("Your reference", "reference", { required: true, autofocus: true, placeholder: "A load number or a plate" }),
    choiceField("The truck", "direction", [
      ["inbound", "Delivers"],
      ["outbound", "Collects"],
    ]),
    numberField("Minutes at the door", "handlingMinutes", 30, { min: 1, max: 480, required: true }),
    numberField("Pallets that it delivers", "pallets", undefined, { min: 1, max: 100 }),
    field("Door must have", "requires", { placeholder: "Such as: cold, ramp" }),
    field("Driver's phone", "attributes", { type: "tel" }),
  ];
}

/** @param {import("./forms.js").Entries} entries */
function newTruck(entries) {
  return {
    reference: entries.text("reference"),
    direction: directionOf(entries.text("direction")),
    handlingMinutes: entries.number("handlingMinutes"),
    pallets: entries.number("pallets"),
    requires: typedList(entries.text("requires") ?? ""),
    attributes: { phone: entries.text("attributes") },
  };
}

/** @param {Offer} offer @param {Zone} zone @param {(start: string) => Promise<unknown>} take */
function slotList({ slots }, zone, take) {
  return slots.length === 0
    ? h("p", { class: "why" }, "No slot is on offer for this truck from then on. Try another time, or ask the dock.")
    : h(
        Form,
        { onSubmit: (entries) => take(entries.text("slot") ?? "") },
        table(
          ["At the door", ">"],
          slots.map(({ start, end }) => [
            zone.span({ from: Date.parse(start), until: Date.parse(end) }),
            h("button", { type: "submit", name: "slot", value: start }, "Book"),
          ]),
        ),
      );
}
