import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { change, call } from "./api.js";
import { Form, submit, timeField } from "./forms.js";
import { announce, report, warn } from "./notices.js";
import { usePolled } from "./polled.js";
import { isOnTheRoad, STAGES } from "./standing.js";
import { busyButton, card, facts, masthead, waiting } from "./ui.js";
import { sentence } from "./words.js";
import { iso, Zone } from "./zone.js";

const ROUTE = "api/v1/driver";
const READ_MILLIS = 5_000;

/** One truck, for the phone of whoever has its link. @param {{token: string}} props */
export function DriverPage({ token }) {
  const headers = { Authorization: `Bearer ${token}` };
  const [{ value: truck, readAt, trouble }, refresh] = usePolled(
    () => /** @type {Promise<DriversTruck>} */ (call(ROUTE, "GET", undefined, headers)),
    READ_MILLIS,
  );
  const [lastReport, setLastReport] = useState(localStorage.getItem(token));
  const zone = useMemo(() => truck && new Zone(truck.timeZone), [truck?.timeZone]);
  if (!truck || !zone) {
    return [masthead(), waiting(trouble ?? "Loading…")];
  }

  /** @param {string} what @param {object | undefined} body @param {string} done */
  async function send(what, body, done) {
    const [outcome] = (await change(`${ROUTE}/${what}`, "POST", body, headers)).outcomes ?? [];
    await refresh();
    const offer = what === "undo" ? undefined : { label: "Undo", work: () => undo(outcome.id) };
    remember(offer ? outcome.id : null);
    if (outcome.outcome === "applied" && !outcome.reason) {
      announce(done, offer);
    } else {
      warn(`Sent, but the dock's plan does not show it yet. ${outcome.reason ? sentence(outcome.reason) : ""}`, offer);
    }
  }

  /** @param {string} eventId */
  function undo(eventId) {
    return send("undo", { eventId }, "That is undone.");
  }

  /** A phone reloads the page when it likes. @param {string | null} eventId */
  function remember(eventId) {
    setLastReport(eventId);
    return eventId === null ? localStorage.removeItem(token) : localStorage.setItem(token, eventId);
  }

  const now = Date.parse(truck.now);
  const when = (/** @type {string} */ time) => zone.when(Date.parse(time), now);
  return [
    masthead(h("span", { class: "clock" }, h("b", null, zone.clock(now)), h("small", null, truck.siteId))),
    trouble &&
      h("p", { class: "stale-banner", role: "alert" }, `No connection. This is as of ${zone.clock(readAt ?? now)}.`),
    h(
      "main",
      { class: "page driver" },
      card(
        `Truck ${truck.truck}`,
        h("p", { class: `stage-word ${truck.status}`, role: "status" }, STAGES[truck.status]),
        truck.start
          ? h(
              "dl",
              { class: "door-and-time" },
              h("dt", null, "Door"),
              h("dd", null, truck.door),
              h("dt", null, "Time"),
              h("dd", null, when(truck.start)),
            )
          : h("p", null, "It has no door yet. This page shows one as soon as it is planned."),
        truck.provisional &&
          h("p", { class: "why" }, "The door and the time may still change in the next few minutes."),
        facts([
          ["Booked for", when(truck.appointment)],
          [truck.arrived ? "Arrived" : "Expected", when(truck.arrival)],
          ["Carrier", truck.carrier],
          ["Reference", truck.reference],
        ]),
        h("p", { class: "hint" }, `Times are those at the dock (${zone.name}).`),
        lastReport &&
          !["docked", "departed"].includes(truck.status) &&
          busyButton("Take back my last report", () => report(undo(lastReport))),
      ),
      isOnTheRoad(truck) &&
        card(
          "Tell the dock",
          busyButton("I have arrived", () => report(send("arrival", undefined, "The dock knows that you are here.")), {
            class: "primary",
          }),
          h(EtaForm, {
            zone,
            now,
            expected: Date.parse(truck.arrival),
            onEta: (arrival) =>
              send("eta", { arrival: iso(arrival) }, `The dock expects you at ${zone.when(arrival, now)}.`),
          }),
        ),
    ),
  ];
}

/** @param {{zone: Zone, now: number, expected: number, onEta: (arrival: number) => Promise<void>}} props */
function EtaForm({ zone, now, expected, onEta }) {
  const [first] = useState(Math.max(expected, now));
  return h(
    Form,
    { class: "inline", onSubmit: (entries) => onEta(entries.arrival(zone, now)) },
    timeField("I expect to arrive at", "arrival", zone, first),
    submit("Send the time"),
  );
}
