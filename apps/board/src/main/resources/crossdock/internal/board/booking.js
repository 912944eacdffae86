import { h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { directionOf, locateLoad, refuseForgottenTakers, truckOf, whyNoTaker } from "./booked-truck.js";
import { haulFields, loadRows, suggestions } from "./booking-freight.js";
import { dropDraft, hasDraft, useDraft } from "./drafts.js";
import { plainly } from "./faults.js";
import { checkField, choiceField, field, Form, numberField, submit, timeField } from "./forms.js";
import { destinationsOf } from "./freight.js";
import { isConflict, perform } from "./outcomes.js";
import { slotList } from "./slots.js";
import { dueIs, handlingText } from "./terms.js";
import { button, Dialog } from "./ui.js";
import { HOUR, MINUTE } from "./zone.js";

/** @typedef {{dock: Dock, actions: Actions, onClose: () => void, onBooked: (truck: string) => void}} BookingProps */

/** Asks for a truck, offers the best slots for it, and books it. @param {BookingProps} props */
export function Booking(props) {
  const draft = `${props.dock.site.id} booking`;
  const [attempt, setAttempt] = useState(0);
  function onClear() {
    dropDraft(draft);
    setAttempt(attempt + 1);
  }
  return h(
    Dialog,
    { title: "Book a truck", onClose: props.onClose },
    h(BookingSteps, { ...props, key: attempt, draft, onClear }),
  );
}

/** @param {BookingProps & {draft: string, onClear: () => void}} props */
function BookingSteps({ dock, actions, draft, onClose, onBooked, onClear }) {
  const [arrival] = useState(Math.ceil(actions.now / HOUR + 0.25) * HOUR);
  const [direction, setDirection] = useDraft(draft, "direction", /** @type {Truck["direction"]} */ ("inbound"));
  /** @type {import("./booking-freight.js").LoadKind} */
  const usualKind = destinationsOf(dock).length > 0 ? "destination" : "truck";
  const [kinds, setKinds] = useDraft(
    draft,
    "load kinds",
    /** @type {import("./booking-freight.js").LoadKind[]} */ ([usualKind]),
  );
  const [offer, setOffer] = useState(/** @type {import("./slots.js").Offer | undefined} */ (undefined));
  const [setback, setSetback] = useState("");
  const [filled, setFilled] = useState(hasDraft(draft));
  const abandonSearch = useRef(() => {});
  const result = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => result.current?.scrollIntoView({ block: "nearest" }), [offer, setback]);

  /** Slots are for the form as it was when they were asked for. So an edit withdraws them, even before they come. */
  function onInput() {
    abandonSearch.current();
    setOffer(undefined);
    setSetback("");
    setFilled(true);
  }

  /** @param {import("./forms.js").Entries} entries */
  async function find(entries) {
    setOffer(undefined);
    const truck = truckOf(entries, dock, actions.now);
    const search = refuseForgottenTakers(entries, dock, truck).then(() => actions.suggest(truck));
    /** @type {Promise<undefined>} */
    const edited = new Promise((resolve) => (abandonSearch.current = () => resolve(undefined)));
    const slots = await Promise.race([search, edited]);
    setOffer(slots && { ...slots, truck, form: entries.form });
  }

  /** @param {import("./slots.js").Offer} taken @param {import("./slots.js").Slot} [slot] */
  async function book({ truck, form }, slot) {
    /** @param {string} reason */
    function findAgain(reason) {
      setSetback(`Your booking was not made. ${plainly(reason)}`);
      form.requestSubmit();
    }
    const obstacle = truck.loads?.map(({ to }) => to && whyNoTaker(dock, to, actions.now)).find(Boolean);
    if (obstacle) {
      return findAgain(obstacle);
    }
    const fields = { truck: { ...truck, pin: slot && { start: slot.start } }, door: slot?.door, ifFree: true };
    const done = slot
      ? `${truck.id} is booked for ${dock.zone.when(Date.parse(slot.start), actions.now)}. Its door may still change.`
      : `${truck.id} is booked.`;
    try {
      const [{ outcome }] = await perform(dock.site.id, actions.send("truck-announced", fields), done);
      if (outcome === "applied") {
        dropDraft(draft);
        onBooked(truck.id);
      }
      onClose();
    } catch (failure) {
      if (!isConflict(failure) || !form.isConnected) {
        throw failure;
      }
      findAgain(failure.message);
    }
  }

  const inbound = direction === "inbound";
  return [
    h(
      Form,
      { onSubmit: find, onInput, draft, locate: locateLoad },
      h(
        "div",
        {
          class: "fields",
          onChange: (/** @type {Event} */ { target }) =>
            target instanceof HTMLSelectElement &&
            target.name === "direction" &&
            setDirection(directionOf(target.value)),
        },
        truckFields(dock, direction, arrival),
        inbound ? loadRows(kinds, setKinds) : haulFields(),
      ),
      ownTerms(inbound),
      suggestions(dock, actions.now),
      h(
        "div",
        { class: "form-end" },
        filled && button("Clear", onClear),
        inbound && button("Add a load", () => setKinds([...kinds, kinds[kinds.length - 1]])),
        submit("Find slots"),
      ),
    ),
    (offer || setback) &&
      h(
        "div",
        { class: "offer", ref: result },
        setback && h("p", { class: "fault", role: "alert" }, setback, offer && " This is what is free now."),
        offer && slotList(dock, actions.now, offer, (slot) => book(offer, slot)),
      ),
  ];
}

/** @param {Dock} dock @param {Truck["direction"]} direction @param {number} arrival */
function truckFields(dock, direction, arrival) {
  const { zone } = dock;
  const rule = dock.site.handling;
  return [
    field("Truck", "id", { required: true, autofocus: true }),
    choiceField("Direction", "direction", [
      ["inbound", "Inbound"],
      ["outbound", "Outbound"],
    ]),
    timeField("Arrives", "arrival", zone, arrival),
    numberField("Handling, in minutes", "handlingMinutes", rule ? undefined : Math.max(30, dock.period / MINUTE), {
      min: 1,
      required: !rule,
      placeholder: rule && handlingText(rule),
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
    numberField("Workers", "workers", undefined, { max: 100, placeholder: "1" }),
    field("Door must have", "requires", { placeholder: "Such as: cold, ramp" }),
  ];
}

/** @param {boolean} inbound */
function ownTerms(inbound) {
  return h(
    "details",
    { class: "own-terms" },
    h("summary", null, "Its own terms"),
    h(
      "div",
      { class: "fields" },
      numberField("Detention per hour", "detentionPerHour", undefined, {
        step: "any",
        placeholder: "As the site's",
      }),
      numberField("Free minutes", "freeMinutes", undefined, { placeholder: "As the site's" }),
      inbound &&
        numberField("Storing a pallet for an hour", "storagePerUnitHour", undefined, {
          step: "any",
          placeholder: "As the site's",
        }),
    ),
  );
}
