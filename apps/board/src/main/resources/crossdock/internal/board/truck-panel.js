import { h } from "preact";
import { partsOf } from "./costs.js";
import { detentionOf } from "./detention.js";
import { icon } from "./icons.js";
import { marksOf, markText } from "./marks.js";
import { termsOf } from "./terms.js";
import { closeButton, facts, table, truckLink } from "./ui.js";
import { capital, count, pallets } from "./words.js";
import { workText } from "./workload.js";

/** @param {{dock: Dock, truck: Truck, now?: number, choose: (chosen: Chosen) => void, children?: Children}} props */
export function TruckPanel({ dock, truck, now, choose, children }) {
  const { zone } = dock;
  const stay = dock.stays.get(truck.id);
  const today = now ?? stay?.from;
  const times = [truck.appointment, truck.arrival, truck.due, stay?.start, stay?.end, stay?.freeUntil, truck.arrivedAt];
  const write = zone.among(
    times.flatMap((time) => (time ? Date.parse(time) : [])),
    today,
  );
  const when = (/** @type {string | undefined} */ time) => time && write(Date.parse(time));
  return h(
    "section",
    { class: "panel", "aria-label": "Truck" },
    h(
      "header",
      null,
      h("h2", null, truck.id),
      closeButton(() => choose({})),
    ),
    h(
      "div",
      { class: "chips" },
      h("span", { class: `chip ${truck.direction}` }, icon(truck.direction), capital(truck.direction)),
      stay &&
        marksOf(stay, false).map((mark) =>
          h("span", { class: `chip ${mark}` }, icon(mark), markText(dock, stay, mark)),
        ),
    ),
    explanation(dock, truck, today, choose),
    children,
    facts([
      ["Planned", stay && `Door ${stay.door}, ${when(stay.start)} – ${zone.when(stay.until, stay.from)}`],
      ["Work", stay && capital(workText(dock, stay, stay.from) ?? "")],
      ["Appointment", when(truck.appointment ?? truck.arrival)],
      ["ETA", truck.appointment && when(truck.arrival)],
      ["Due", when(truck.due)],
      ["Free until", when(stay?.freeUntil)],
      ["Detention", stay?.freeUntil && (stay.detentionMinutes ? detentionOf(dock, stay) : "None")],
      [
        "Pin",
        truck.pin &&
          [truck.pin.door ?? "Any door", when(truck.pin.start), stay && !stay.pinned && "not kept"]
            .filter(Boolean)
            .join(", "),
      ],
      ["Arrived", when(truck.arrivedAt)],
      ["Docked", when(truck.dockedAt)],
      ["Departed", when(truck.departedAt)],
      ["Carrier", truck.carrier],
      ["Reference", truck.reference],
      ["Needs", truck.requires?.join(", ")],
    ]),
    h("h3", null, "Terms"),
    h("p", { class: "terms" }, termsOf(dock.site, truck).join(" ")),
    truck.cost && cost(dock, truck.cost),
    loads(dock, truck, today, choose),
  );
}

/** @param {Dock} dock @param {Truck} truck @param {number | undefined} today @param {(chosen: Chosen) => void} choose */
function explanation({ plan, stays, zone }, { id }, today, choose) {
  const late = stays.get(id)?.late;
  const unplanned = plan.unplanned.find((each) => each.truck === id);
  if (late) {
    return h(
      "p",
      { class: "why" },
      h("b", null, "Why it is late: "),
      `${zone.brief(late.reason, today)}. `,
      late.heldBy && ["See ", truckLink(late.heldBy, choose), "."],
    );
  }
  if (unplanned) {
    return h("p", { class: "why" }, h("b", null, "Not planned: "), `${zone.brief(unplanned.reason, today)}.`);
  }
  return (
    plan.waiting?.includes(id) &&
    h("p", { class: "hint" }, "It comes after the planning window, and gets a door nearer its time.")
  );
}

/** A load has a move only if its feeder has a stay, so the others are taken from the bookings.
 * @param {Dock} dock @param {Truck} truck @param {number | undefined} today @param {(chosen: Chosen) => void} choose */
function loads(dock, truck, today, choose) {
  const inbound = truck.direction === "inbound";
  const moves = dock.moves.get(truck.id) ?? [];
  const unmoved = (inbound ? [truck] : [...dock.trucks.values()])
    .flatMap(({ id, loads = [] }) => loads.map((load) => ({ ...load, from: id })))
    .filter(
      ({ from, to }) => (inbound || to === truck.id) && !moves.some((move) => move.from === from && move.to === to),
    );
  /** @param {{from: string, to: string, units: number}} load @param {Children} way */
  function row({ from, to, units }, way) {
    const partner = inbound ? to : from;
    return [dock.trucks.has(partner) ? truckLink(partner, choose) : partner, way, units];
  }
  const rows = [
    ...moves.map((move) =>
      row(
        move,
        move.route === "direct"
          ? `${move.fromDoor} → ${move.toDoor}`
          : [
              move.toDoor ? "Through storage" : "Stays in storage",
              h("small", null, dock.zone.brief(move.reason ?? "", today)),
            ],
      ),
    ),
    ...unmoved.map((load) =>
      row(load, ["Not planned", !dock.stays.has(load.from) && h("small", null, `${load.from} has no door yet`)]),
    ),
  ];
  return rows.length === 0
    ? h("p", { class: "hint" }, "It has no loads.")
    : [
        h("h3", null, "Loads", h("span", { class: "aside" }, count(pallets([...moves, ...unmoved]), "pallet"))),
        table([inbound ? "To" : "From", "Way", ">Pallets"], rows),
      ];
}

/** @param {Dock} dock @param {Cost} own */
function cost({ money }, own) {
  return [
    h("h3", null, "Cost", h("span", { class: "aside" }, money(own.total))),
    facts(partsOf(own).map(([name, value]) => [capital(name), money(value)])),
    h("p", { class: "hint" }, "A load's cost shows on both of its trucks."),
  ];
}
