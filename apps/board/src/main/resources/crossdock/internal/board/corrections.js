import { h } from "preact";
import { useState } from "preact/hooks";
import { happenedAt, REACH, standingEvents } from "./audit.js";
import { BETWEEN_VISITS } from "./dock.js";
import { doorChoices } from "./docking.js";
import { useDraft } from "./drafts.js";
import { retract } from "./events.js";
import { choiceField, faultAt, Form, timeField } from "./forms.js";
import { perform } from "./outcomes.js";
import { HOUR, iso, MINUTE } from "./zone.js";

/** In the order in which they happen. */
const REPORTS = /** @type {const} */ ([
  { type: "truck-arrived", time: "arrivedAt", verb: "arrived", noun: "arrival" },
  { type: "truck-docked", time: "dockedAt", verb: "docked", noun: "docking" },
  { type: "truck-departed", time: "departedAt", verb: "left", noun: "departure" },
]);

/** @typedef {(typeof REPORTS)[number] & {at: number}} Report */

/** @param {Truck} truck @returns {Report[]} */
export function reportsOf(truck) {
  return REPORTS.map((report) => ({ ...report, at: Date.parse(truck[report.time] ?? "") })).filter(({ at }) => at);
}

/** For each of a truck's reports, a way to correct it or to take it back. @param {import("./truck-actions.js").TruckFormProps} props */
export function Corrections(props) {
  const [edited, setEdited] = useDraft(props.draft, "edited", /** @type {string[]} */ ([]));
  return reportsOf(props.truck).map((report) => {
    const others = edited.filter((type) => type !== report.type);
    return h(Correction, {
      ...props,
      key: report.type,
      report,
      onInput: () => setEdited([...others, report.type]),
      // Another time that was typed is still to be sent.
      onDone: () => (others.length > 0 ? setEdited(others) : props.onDone()),
    });
  });
}

/** @param {import("./truck-actions.js").TruckFormProps & {report: Report, onInput: () => void}} props */
function Correction({ dock, truck, actions, draft, onInput, onDone, report }) {
  const { site, zone } = dock;
  const [first] = useState(report.at);
  const doors = doorChoices(dock, truck.id);
  if (truck.door && doors.every(([id]) => id !== truck.door)) {
    doors.unshift([truck.door, `${truck.door} (not a door of this site)`]);
  }
  /** @param {import("./forms.js").Entries} entries */
  async function onSubmit(entries) {
    if (entries.text("retract")) {
      const ids = await idsOf(report, truck, site.id);
      await perform(site.id, retract(site.id, ids), `The ${report.noun} of ${truck.id} is taken back.`);
    } else {
      const time = fitted(Number(entries.time(report.time, zone)), report, truck, zone, actions.now);
      const door = entries.text("door");
      const moved = door !== undefined && door !== truck.door;
      const ifFree = (moved && !truck.departedAt) || undefined;
      const sending = actions.send(report.type, { truckId: truck.id, door, ifFree, correctedTime: iso(time) });
      const place = moved ? `, at ${door}` : "";
      await perform(site.id, sending, `${truck.id} ${report.verb} at ${zone.when(time, actions.now)}${place}.`);
    }
    onDone();
  }
  return h(
    Form,
    { class: "inline", draft, onInput, onSubmit },
    timeField(`It ${report.verb} at`, report.time, zone, first),
    report.type === "truck-docked" && choiceField("At door", "door", doors, truck.door),
    h(
      "div",
      { class: "pair" },
      h("button", { type: "submit", "aria-label": `Correct ${report.noun}` }, "Correct"),
      h(
        "button",
        {
          type: "submit",
          class: "secondary",
          name: "retract",
          value: "yes",
          formNoValidate: true,
          "aria-label": `Take back ${report.noun}`,
        },
        "Take back",
      ),
    ),
  );
}

/** A field has whole minutes and a report has not, so a time in the minute of the report before is moved up to that.
 * @param {number} typed @param {Report} report @param {Truck} truck @param {Zone} zone @param {number} now */
function fitted(typed, report, truck, zone, now) {
  const reports = reportsOf(truck);
  const turn = reports.findIndex(({ type }) => type === report.type);
  const [before, after] = [reports[turn - 1], reports[turn + 1]];
  const clash = (before && typed + MINUTE <= before.at && before) || (after && typed > after.at && after);
  if (typed > now) {
    throw faultAt(report.time, `That is still to come: it is ${zone.when(now, typed)} now.`);
  }
  if (clash) {
    const when = zone.when(clash.at, typed);
    throw faultAt(report.time, `It ${clash.verb} at ${when}. Correct its ${clash.noun} first, or take that back.`);
  }
  if (typed < now - REACH) {
    throw faultAt(report.time, `That is on ${zone.date(typed)}, over ${REACH / HOUR} hours ago. Check the date.`);
  }
  return Math.max(typed, before?.at ?? typed);
}

/** All of this visit's reports of that kind, as an earlier one would count again in place of the last.
 * @param {Report} report @param {Truck} truck @param {string} siteId */
async function idsOf(report, truck, siteId) {
  const events = await standingEvents(siteId, truck.id);
  const began = reportsOf(truck)[0].at;
  const ends = events.filter(({ type }) => type === "truck-departed" || type === "truck-cancelled").map(happenedAt);
  const since = Math.max(began - BETWEEN_VISITS, ...ends.filter((end) => end < began));
  const own = events.filter((event) => event.type === report.type && Date.parse(event.at ?? "") > since);
  if (own.length === 0) {
    throw new Error(
      `This ${report.noun} came with the truck's booking, or over ${REACH / HOUR} hours ago, and cannot be taken back here. Its time can be corrected.`,
    );
  }
  return own.map(({ id }) => id);
}
