import { h } from "preact";
import { partsOf } from "./costs.js";
import { placeOf } from "./places.js";
import { closeButton, facts, table } from "./ui.js";
import { amount, capital, duration } from "./words.js";
import { dayName, MINUTE } from "./zone.js";

const STATUSES = { presumed: "Left by the plan", "no-show": "No-show", unserved: "Had no door" };
const ROUTES = { direct: "Direct", storage: "Stored", missed: "Left behind", "no-truck": "No truck" };

/** @param {PastVisit} visit */
export function statusName({ status }) {
  return /** @type {Record<string, string>} */ (STATUSES)[status] ?? capital(status);
}

/** One visit from its booking to its bill. @param {PastVisit} visit @param {Dock} dock @param {() => void} onClose */
export function story(visit, { site, zone, money }, onClose) {
  const noon = zone.nearest(`${visit.date}T12:00`);
  const when = (/** @type {string | undefined} */ time) => time && zone.when(Date.parse(time), noon);
  const { stay, planned = stay, detention } = visit;
  const inbound = visit.direction === "inbound";
  const others = (visit.loads ?? []).filter((load) => load.to === undefined);
  return h(
    "section",
    { class: "panel", "aria-label": "Visit" },
    h("header", null, h("h2", null, visit.id), closeButton(onClose)),
    h("p", null, `${capital(visit.direction)}, ${dayName(visit.date)}. ${statusName(visit)}.`),
    facts([
      ["Carrier", visit.carrier],
      ["Reference", visit.reference],
      ["Booked", when(visit.appointment)],
      ["Expected", visit.arrival !== visit.appointment && when(visit.arrival)],
      ["Planned", planned && `Door ${planned.door}, ${when(planned.start)} – ${when(planned.end)}`],
      ["Arrived", when(visit.arrivedAt)],
      ["Docked", visit.dockedAt && `Door ${visit.door}, ${when(visit.dockedAt)}`],
      ["Departed", when(visit.departedAt)],
      ["Due", when(visit.due)],
      ["Free time", detention && `${when(detention.clockFrom)} – ${when(detention.freeUntil)}`],
      [
        "Detention",
        detention &&
          (detention.minutes
            ? `${duration(detention.minutes * MINUTE)} at ${money(detention.perHour)} an hour`
            : "None"),
      ],
    ]),
    visit.moves.length + others.length > 0 &&
      table(
        [inbound ? "For" : "From", ">Pallets", "Way"],
        [
          ...visit.moves.map((move) => [
            [inbound ? move.to : move.from, h("small", null, move.destination)],
            amount(move.units),
            ROUTES[move.route],
          ]),
          ...others.map((load) => [load.destination ?? "Stock", amount(load.units), ""]),
        ],
      ),
    h("h3", null, "Cost", h("span", { class: "aside" }, money(visit.cost.total))),
    facts(partsOf(visit.cost).map(([name, value]) => [capital(name), money(value)])),
    h("a", { href: placeOf(site.id, "past", "", visit.id) }, "All visits of this truck"),
  );
}
