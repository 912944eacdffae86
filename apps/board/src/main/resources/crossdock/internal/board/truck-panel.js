import { h } from "preact";
import { partsOf } from "./costs.js";
import { detentionOf } from "./detention.js";
import { stayOf } from "./dock.js";
import { icon } from "./icons.js";
import { marksOf, markText } from "./marks.js";
import { destinationLink, truckName } from "./move-table.js";
import { termsOf } from "./terms.js";
import { TruckLoads } from "./truck-loads.js";
import { closeButton, facts, truckLink } from "./ui.js";
import { capital, count } from "./words.js";
import { workText } from "./workload.js";

/** @param {import("./move-table.js").PanelProps & {truck: Truck, children?: Children}} props */
export function TruckPanel({ children, ...props }) {
  const { dock, truck, now, choose } = props;
  const { zone } = dock;
  const stay = stayOf(dock, truck.id);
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
      ...haulFacts(props, truck, stay),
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
      ...Object.entries(truck.attributes ?? {}).map(
        ([name, value]) => /** @type {[string, string]} */ ([name, String(value)]),
      ),
    ]),
    h(TruckLoads, { ...props, today }),
    h("h3", null, "Terms"),
    h("p", { class: "terms" }, termsOf(dock.site, truck).join(" ")),
    truck.cost && cost(dock, truck.cost),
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

/** @param {import("./move-table.js").PanelProps} props @param {Truck} truck @param {Stay | undefined} stay @returns {[string, Children][]} */
function haulFacts(props, { destinations, capacity, after }, stay) {
  const { dock, choose } = props;
  const other = stay?.trailer ?? after;
  const shunt = (after === undefined ? stayOf(dock, other) : stay)?.shunt;
  const way = shunt === undefined ? "It stays at its door" : `It is shunted, for ${dock.money(shunt)}`;
  return [
    ["Goes to", destinations?.map((place, index) => [index > 0 && ", ", destinationLink(place, choose)])],
    ["Capacity", capacity !== undefined && count(capacity, "pallet")],
    [
      "Trailer",
      other !== undefined && [
        after === undefined ? "Loaded next as " : "Unloaded first as ",
        truckName(props, other),
        stay && stayOf(dock, other) && h("small", null, way),
      ],
    ],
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
