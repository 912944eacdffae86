import { h } from "preact";
import { useState } from "preact/hooks";
import { checkField, choiceField, commaList, faultAt, field, Form, numberField, submit, timeField } from "./forms.js";
import { announce } from "./notices.js";
import { dueIs } from "./terms.js";
import { button, Dialog, table } from "./ui.js";
import { duration } from "./words.js";
import { HOUR, iso, MINUTE } from "./zone.js";

/** Asks for a truck, offers the best slots for it, and books it. @param {{dock: Dock, actions: Actions, onClose: () => void}} props */
export function Booking({ dock, actions, onClose }) {
  const { zone } = dock;
  const [arrival] = useState(Math.ceil(actions.now / HOUR + 0.25) * HOUR);
  const [direction, setDirection] = useState(/** @type {Truck["direction"]} */ ("inbound"));
  const inbound = direction === "inbound";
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
          onChange: (/** @type {Event} */ { target }) =>
            target instanceof HTMLSelectElement &&
            target.name === "direction" &&
            setDirection(directionOf(target.value)),
        },
        field("Truck", "id", { required: true, autofocus: true }),
        choiceField("Direction", "direction", [
          ["inbound", "Inbound"],
          ["outbound", "Outbound"],
        ]),
        timeField("Arrives", "arrival", zone, arrival),
        numberField("Handling, in minutes", "handlingMinutes", Math.max(30, dock.period / MINUTE), {
          min: 1,
          required: true,
        }),
        timeField("Due to leave (empty for no deadline)", "due", zone, undefined, false),
        choiceField("Deadline", "dueIs", [
          ["", `As usual for ${direction}: ${dueIs({ direction })}`],
          ["hard", "Hard: it must leave by then"],
          ["soft", "Soft: leaving late has a price"],
        ]),
        checkField("Keeps its door until it is due", "keepsDoor"),
        checkField("Drop trailer: no driver waits", "drop"),
        field("Carrier", "carrier"),
        field("Reference", "reference"),
        inbound &&
          Array.from({ length: loadRows }, () => [
            field("Load for", "to", { list: "takers", placeholder: "An outbound truck" }),
            field("Pallets", "units", { type: "number", min: 1 }),
          ]),
        field("Door must have", "requires", { placeholder: "Such as: cold, ramp" }),
      ),
      h(
        "details",
        { class: "own-terms" },
        h("summary", null, "Its own detention terms"),
        h(
          "div",
          { class: "fields" },
          numberField("Detention per hour", "detentionPerHour", undefined, {
            step: "any",
            placeholder: "As the site's",
          }),
          numberField("Free minutes", "freeMinutes", undefined, { placeholder: "As the site's" }),
        ),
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
                  Number(slot.addedCost.detention) > 0 &&
                    `Adds ${dock.money(Number(slot.addedCost.detention))} of detention`,
                  slot.keepsWaiting.length > 0 && `Keeps ${slot.keepsWaiting.join(", ")} longer`,
                ]
                  .filter(Boolean)
                  .join(". ") || "On time",
                dock.money(slot.addedCost.total),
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

/** @param {string | undefined} choice */
function directionOf(choice) {
  return choice === "inbound" ? "inbound" : "outbound";
}

/** @param {import("./forms.js").Entries} entries @param {Dock} dock @param {number} now @returns {Truck} */
function truckOf(entries, { zone, trucks }, now) {
  const id = entries.text("id") ?? "";
  if (trucks.has(id)) {
    throw faultAt("id", `${id} is booked already.`);
  }
  const arrival = entries.arrival(zone, now);
  const due = entries.time("due", zone);
  const strictness = /** @type {Truck["dueIs"]} */ (entries.text("dueIs"));
  const keepsDoor = entries.text("keepsDoor") !== undefined;
  if (due === undefined && (keepsDoor || strictness)) {
    throw faultAt(
      "due",
      `A truck ${keepsDoor ? "that keeps its door" : `with a ${strictness} deadline`} needs a due time.`,
    );
  }
  if (due !== undefined && due <= arrival) {
    throw faultAt("due", "The truck must be due to leave after it arrives.");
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
    direction: directionOf(entries.text("direction")),
    arrival: iso(arrival),
    due: due === undefined ? undefined : iso(due),
    dueIs: strictness,
    keepsDoor,
    drop: entries.text("drop") !== undefined,
    detentionPerHour: entries.number("detentionPerHour"),
    freeMinutes: entries.number("freeMinutes"),
    handlingMinutes: entries.number("handlingMinutes"),
    carrier: entries.text("carrier"),
    reference: entries.text("reference"),
    requires: commaList(entries.text("requires") ?? ""),
    loads,
  };
}
