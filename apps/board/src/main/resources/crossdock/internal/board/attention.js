import { h } from "preact";
import { useState } from "preact/hooks";
import { trucklessConcerns } from "./destinations.js";
import { detentionConcerns } from "./detention.js";
import { stayOf } from "./dock.js";
import { missedByTruck } from "./freight.js";
import { icon } from "./icons.js";
import { leftBehindConcerns, shortageConcerns } from "./shortages.js";
import { button, truckLink } from "./ui.js";
import { capital, count, duration } from "./words.js";
import { MINUTE } from "./zone.js";

const FIRST_FEW = 4;

/** What a plan itself reports, the gravest first. Trucks that have left need no attention.
 * @param {Dock} dock @param {number} [now] @param {Actions} [actions] @returns {ConcernGroup[]} */
export function concernsOf(dock, now, actions) {
  const { plan, stays, zone, period } = dock;
  const isHere = (/** @type {{truck: string}} */ { truck }) => stayOf(dock, truck)?.status !== "departed";
  const overrun = new Set(plan.overruns.map(({ truck }) => truck));
  const late = (plan.late ?? []).filter(isHere);
  const isRounded = (/** @type {{truck: string}} */ { truck }) =>
    stays.get(truck)?.late?.fitsPeriodMinutes !== undefined;
  const detention = detentionConcerns(dock, now);
  /** @param {Pick<Late, "truck" | "periods" | "reason">} late */
  const lateness = ({ truck, periods, reason }) => ({
    truck,
    text: `${duration(periods * period)} late: ${zone.brief(reason, now)}`,
  });
  const overdue = [...stays.values()].filter((stay) => stay.status === "overdue");
  return [
    {
      title: "Overruns",
      urgent: true,
      concerns: plan.overruns.filter((each) => isHere(each) && !isRounded(each)).map(lateness),
    },
    detention.running,
    detention.ending,
    ...shortageConcerns(dock, now),
    {
      title: "Missed loads",
      urgent: true,
      concerns: missedByTruck(dock).map((load) => ({
        truck: load.from,
        text: `${count(load.units, "pallet")} for ${load.to}: ${zone.brief(load.reason, now)}`,
      })),
    },
    trucklessConcerns(dock, now),
    {
      title: "Overdue",
      urgent: true,
      concerns: overdue.map((stay) => ({
        truck: stay.truck,
        text: stay.window ? `was expected at ${zone.when(stay.window.from, now)}` : "has not come",
      })),
    },
    {
      title: "Not planned",
      urgent: true,
      concerns: plan.unplanned.map(({ truck, reason }) => ({ truck, text: zone.brief(reason, now) })),
    },
    leftBehindConcerns(dock, now, actions),
    detention.ahead,
    {
      title: "Connections at risk",
      urgent: false,
      concerns: plan.moves
        .filter((move) => move.riskPercent)
        .sort((one, other) => Number(other.riskPercent) * other.units - Number(one.riskPercent) * one.units)
        .map(({ from, to, units, riskPercent }) => ({
          truck: from,
          text: `${count(units, "pallet")} for ${to}: ${riskPercent}% that a late truck breaks it`,
        })),
    },
    {
      title: "Leaving late",
      urgent: false,
      concerns: late.filter((each) => !overrun.has(each.truck) && !isRounded(each)).map(lateness),
    },
    {
      title: "Late only by rounding",
      urgent: false,
      concerns: late.filter(isRounded).map(({ truck, fitsPeriodMinutes }) => ({
        truck,
        text: `can be on time in periods of ${duration(Number(fitsPeriodMinutes) * MINUTE)}`,
      })),
    },
    { title: "Warnings", urgent: false, concerns: plan.warnings.map((text) => ({ text: zone.brief(text, now) })) },
  ];
}

/** @param {{groups: ConcernGroup[], choose: (chosen: Chosen) => void}} props */
export function Attention({ groups, choose }) {
  const filled = groups.filter((group) => group.concerns.length > 0);
  return h(
    "section",
    { class: "panel attention", "aria-label": "Needs attention" },
    h("header", null, h("h2", null, "Needs attention")),
    filled.length === 0 && h("p", { class: "calm" }, icon("departed"), "Nothing needs attention."),
    filled.map((group) => h(Group, { key: group.title, group, choose })),
  );
}

/** @param {{group: ConcernGroup, choose: (chosen: Chosen) => void}} props */
function Group({ group: { title, urgent, concerns, total, action }, choose }) {
  const [whole, setWhole] = useState(false);
  return h(
    "div",
    { class: urgent ? "group urgent" : "group" },
    h(
      "h3",
      null,
      title,
      h("span", { class: "tally" }, concerns.length),
      total && h("span", { class: "aside" }, total),
      action,
    ),
    h(
      "ul",
      null,
      concerns.slice(0, whole ? undefined : FIRST_FEW).map((concern) => h(Item, { concern, choose })),
    ),
    concerns.length > FIRST_FEW &&
      button(whole ? "Show fewer" : `Show all ${concerns.length}`, () => setWhole(!whole), { class: "link" }),
  );
}

/** @param {{concern: Concern, choose: (chosen: Chosen) => void}} props */
function Item({ concern: { truck, place, text, trucks = [], action, detail }, choose }) {
  const [whole, setWhole] = useState(false);
  const lead = place
    ? button(place.label, () => choose({ ...place.chosen }), { class: "link" })
    : truck !== undefined && truckLink(truck, choose);
  const named = whole || trucks.length <= FIRST_FEW ? trucks : trucks.slice(0, FIRST_FEW - 1);
  const more = trucks.length - named.length;
  return h(
    "li",
    null,
    action,
    lead ? [lead, " ", text] : capital(text),
    named.length > 0 &&
      h(
        "small",
        null,
        named.map((id, index) => [index > 0 && ", ", truckLink(id, choose)]),
        more > 0 && [" and ", button(`${more} more`, () => setWhole(true), { class: "link" })],
      ),
    detail && h("details", null, h("summary", null, "What was sent"), h("code", null, detail)),
  );
}
