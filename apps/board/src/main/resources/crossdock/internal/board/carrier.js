import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { call, change, route } from "./api.js";
import { CarrierBooking, confirmed } from "./carrier-booking.js";
import { DriverLink } from "./driver-link.js";
import { Form, submit } from "./forms.js";
import { usePolled } from "./polled.js";
import { isOnTheRoad, STAGES } from "./standing.js";
import { button, card, Dialog, masthead, table, waiting } from "./ui.js";
import { capital } from "./words.js";
import { Zone } from "./zone.js";

const READ_MILLIS = 5_000;

/** @typedef {{step: "book" | "move" | "cancel" | "link", truck?: Standing}} Task */

/** All that a carrier sees of a site: its own trucks. @param {{siteId: string, controls: Children, caller: Caller}} props */
export function CarrierPage({ siteId, controls, caller }) {
  const [{ value: own, trouble }, refresh] = usePolled(
    () => /** @type {Promise<Standings>} */ (call(route(siteId, "/bookings"))),
    READ_MILLIS,
  );
  const zone = useMemo(() => own && new Zone(own.timeZone), [own?.timeZone]);
  const [task, setTask] = useState(/** @type {Task | undefined} */ (undefined));
  if (!own || !zone) {
    return [masthead(controls), waiting(trouble ?? "Loading…")];
  }

  const now = Date.parse(own.now);
  const onClose = () => setTask(undefined);
  const onDone = () => refresh().then(onClose);
  return [
    masthead(controls, h("span", { class: "clock" }, h("b", null, zone.when(now)), h("small", null, zone.name))),
    trouble && h("p", { class: "stale-banner", role: "alert" }, `This list may be out of date. ${trouble}`),
    h(
      "main",
      { class: "page narrow" },
      h(
        "div",
        { class: "toolbar" },
        h("h1", null, caller.carrier),
        button("Book a truck", () => setTask({ step: "book" }), { class: "primary" }),
      ),
      card(
        "Your trucks",
        own.trucks.length === 0
          ? h("p", null, "You have no truck booked here.")
          : table(
              ["Truck", "Booked for", "Door", "Status", ""],
              own.trucks.map((truck) => row(truck, zone, now, setTask)),
            ),
      ),
    ),
    task && dialog(task, { siteId, zone, now, onClose, onDone }),
  ];
}

/** @param {Standing} truck @param {Zone} zone @param {number} now @param {(task: Task) => void} begin */
function row(truck, zone, now, begin) {
  /** @param {string} label @param {Task["step"]} step */
  const opener = (label, step) =>
    button(label, () => begin({ step, truck }), { "aria-label": `${label}: ${truck.truck}` });
  return [
    [
      h("b", null, truck.truck),
      h("small", null, [capital(truck.direction), truck.reference].filter(Boolean).join(" · ")),
    ],
    zone.when(Date.parse(truck.appointment)),
    truck.start ? [truck.door, h("small", null, `at ${zone.when(Date.parse(truck.start), now)}`)] : "Not yet",
    STAGES[truck.status],
    h(
      "span",
      { class: "row-buttons" },
      isOnTheRoad(truck) && [opener("Move", "move"), opener("Cancel", "cancel")],
      truck.status !== "departed" && opener("Driver's link", "link"),
    ),
  ];
}

/** @param {Task} task @param {import("./carrier-booking.js").Desk & {onClose: () => void}} desk */
function dialog({ step, truck }, { onClose, ...desk }) {
  if (!truck || step === "move") {
    return h(
      Dialog,
      { title: truck ? `Move ${truck.truck}` : "Book a truck", onClose },
      h(CarrierBooking, { ...desk, truck }),
    );
  }
  if (step === "link") {
    return h(
      Dialog,
      { title: `Link for ${truck.truck}`, onClose },
      h(DriverLink, { siteId: desk.siteId, truckId: truck.truck }),
    );
  }
  const address = route(desk.siteId, `/bookings/${encodeURIComponent(truck.truck)}`);
  const cancel = () => confirmed(change(address, "DELETE", undefined), (id) => `${id} is cancelled.`).then(desk.onDone);
  return h(
    Dialog,
    { title: `Cancel ${truck.truck}?`, onClose },
    h(
      Form,
      { onSubmit: cancel },
      h("p", null, "Its slot is given up, and another truck may take it."),
      h("div", { class: "form-end" }, button("Keep it", onClose), submit("Cancel the booking")),
    ),
  );
}
