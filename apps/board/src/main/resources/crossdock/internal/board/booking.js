import { h } from "preact";
import { useState } from "preact/hooks";
import { choiceField, commaList, field, Form, submit, timeField } from "./forms.js";
import { announce } from "./notices.js";
import { button, Dialog, table } from "./ui.js";
import { amount, duration } from "./words.js";
import { HOUR, iso, MINUTE } from "./zone.js";

/** Asks for a truck, offers the best slots for it, and books it. @param {{dock: Dock, actions: Actions, onClose: () => void}} props */
export function Booking({ dock, actions, onClose }) {
  const { zone } = dock;
  const [arrival] = useState(Math.ceil(actions.now / HOUR + 0.25) * HOUR);
  const [inbound, setInbound] = useState(true);
  const [loadRows, setLoadRows] = useState(1);
  const [offer, setOffer] = useState(/** @type {Suggestions & {truck: Truck} | undefined} */ (undefined));

  /** @param {import("./forms.js").Entries} entries */
  async function find(entries) {
    const truck = truckOf(entries, dock, actions.now);
    setOffer({ truck, ...(await actions.suggest(truck)) });
  }

  /** @param {string} label @param {Truck} truck */
  function bookButton(label, truck) {
    async function onSubmit() {
      await actions.send("truck-announced", { truck });
      announce(`${truck.id} is booked.`);
      onClose();
    }
    return h(Form, { onSubmit }, submit(label));
  }

  const strangers = offer?.truck.loads?.map((load) => load.to).filter((id) => !dock.trucks.has(id)) ?? [];
  const takers = [...dock.trucks.values()].filter((truck) => truck.direction === "outbound" && !truck.departedAt);
  return h(
    Dialog,
    { title: "Book a truck", onClose },
    h(
      Form,
      { onSubmit: find, onInput: () => setOffer(undefined) },
      h(
        "div",
        {
          class: "fields",
          onChange: (/** @type {Event} */ event) =>
            event.target instanceof HTMLSelectElement && setInbound(event.target.value === "inbound"),
        },
        field("Truck", "id", { required: true, autofocus: true }),
        choiceField("Direction", "direction", [
          ["inbound", "Inbound"],
          ["outbound", "Outbound"],
        ]),
        timeField("Arrives", "arrival", zone, arrival),
        timeField("Due to leave", "due", zone, arrival + 3 * HOUR),
        field("Handling, in minutes", "handling", {
          type: "number",
          min: 1,
          required: true,
          defaultValue: String(Math.max(30, dock.period / MINUTE)),
        }),
        field("Door must have", "requires", { placeholder: "Such as: cold, ramp" }),
        field("Carrier", "carrier"),
        field("Reference", "reference"),
        inbound &&
          Array.from({ length: loadRows }, () => [
            field("Load for", "to", { list: "takers", placeholder: "An outbound truck" }),
            field("Pallets", "units", { type: "number", min: 1 }),
          ]),
      ),
      h(
        "datalist",
        { id: "takers" },
        takers.map((truck) => h("option", { value: truck.id })),
      ),
      h(
        "div",
        { class: "form-end" },
        inbound && button("Add a load", () => setLoadRows(loadRows + 1)),
        submit("Find slots"),
      ),
    ),
    offer &&
      h(
        "div",
        { class: "offer" },
        strangers.length > 0 &&
          h(
            "p",
            { class: "why" },
            `Not booked: ${strangers.join(", ")}. Until then, those loads are priced as storage.`,
          ),
        offer.suggestions.length === 0
          ? h("p", { class: "why" }, `There is no free slot: ${offer.reason}.`)
          : table(
              ["Door", "At the door", "Effect", ">Added cost", ">"],
              offer.suggestions.map((slot) => [
                slot.door,
                zone.span({ from: Date.parse(slot.start), until: Date.parse(slot.end) }, actions.now),
                [
                  slot.delayPeriods > 0 && `Leaves ${duration(slot.delayPeriods * dock.period)} late`,
                  slot.keepsWaiting.length > 0 && `Keeps ${slot.keepsWaiting.join(", ")} longer`,
                ]
                  .filter(Boolean)
                  .join(". ") || "On time",
                amount(slot.addedCost.total),
                bookButton("Book", { ...offer.truck, pin: { door: slot.door, start: slot.start } }),
              ]),
            ),
        h(
          "div",
          { class: "form-end" },
          h("span", { class: "hint" }, "A slot is booked as a pin. Without one, other trucks may move to make room."),
          bookButton("Book without a slot", offer.truck),
        ),
      ),
  );
}

/** @param {import("./forms.js").Entries} entries @param {Dock} dock @param {number} now @returns {Truck} */
function truckOf(entries, { zone, trucks }, now) {
  const id = entries.text("id") ?? "";
  if (trucks.has(id)) {
    throw new Error(`${id} is booked already.`);
  }
  const arrival = entries.arrival(zone, now);
  const due = Number(entries.time("due", zone));
  if (due <= arrival) {
    throw new Error("The truck must be due to leave after it arrives.");
  }
  const units = entries.all("units");
  const loads = entries
    .all("to")
    .map((to, index) => ({ to, units: Number(units[index]) }))
    .filter((load) => load.to || load.units);
  if (loads.some((load) => !load.to || !load.units)) {
    throw new Error("Each load needs both its outbound truck and its pallets.");
  }
  const misdirected = loads.find((load) => trucks.get(load.to)?.direction === "inbound");
  if (misdirected) {
    throw new Error(`${misdirected.to} is an inbound truck, and takes no loads.`);
  }
  return {
    id,
    direction: entries.text("direction") === "inbound" ? "inbound" : "outbound",
    arrival: iso(arrival),
    due: iso(due),
    handlingMinutes: entries.number("handling"),
    carrier: entries.text("carrier"),
    reference: entries.text("reference"),
    requires: commaList(entries.text("requires") ?? ""),
    loads,
  };
}
