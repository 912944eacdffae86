import { h } from "preact";
import { lineText } from "./hours-table.js";
import { priceList } from "./prices.js";
import { handlingText } from "./terms.js";
import { card, facts, table } from "./ui.js";
import { columnsCard } from "./upload-columns.js";
import { EXPLANATIONS, RESULTS } from "./upload-words.js";
import { amount, capital, count } from "./words.js";

/** @type {Record<string, string>} */
const NEWS = {
  "eta-updated": "New ETA",
  "truck-arrived": "Arrived",
  "truck-departed": "Left",
  "truck-cancelled": "Cancelled",
};

/** What is wrong with a file, what it holds, and which column was taken for what.
 * @param {Preview} preview @param {Hints} hints @param {(hints: Hints) => void} setHints */
export function previewCards(preview, hints, setHints) {
  const trucks = preview.events.filter((event) => event.truck);
  const news = preview.events.filter((event) => event.truckId);
  const rest = preview.count - preview.events.length - Number(Boolean(preview.site));
  const more = rest > 0 && h("p", { class: "hint" }, `And ${amount(rest)} more.`);
  return [
    lines("Faults", preview.errors, "faults"),
    movedCard(preview),
    lines("Notes", preview.notes),
    preview.site && siteCard(preview.site, preview.exists),
    trucks.length > 0 && card("Trucks", scrolling(truckTable(trucks)), more),
    news.length > 0 && card("Updates", scrolling(newsTable(news)), more),
    lines("Skipped", preview.skipped.map(capital)),
    preview.tables.map((each) => columnsCard(each, hints, setHints)),
  ];
}

/** @param {string} title @param {string[]} texts @param {string} [kind] */
function lines(title, texts, kind = "") {
  return (
    texts.length > 0 &&
    card(
      title,
      scrolling(
        h(
          "ul",
          { class: `lines ${kind}` },
          texts.map((text) => h("li", null, text)),
        ),
      ),
    )
  );
}

/** @param {Children} content */
export function scrolling(content) {
  return h("div", { class: "scrolling", tabIndex: 0 }, content);
}

/** The gateway writes times in the site's zone. @param {string | undefined} time */
function local(time) {
  return time && h("span", { class: "time" }, time.slice(0, 16).replace("T", " "));
}

/** @param {SiteSettings} site @param {boolean} exists */
function siteCard(site, exists) {
  const { id, timeZone, periodMinutes, transferMinutes, currency, doors, shifts = [], floorUnits, handling } = site;
  return card(
    "Site",
    exists && h("p", { class: "caution" }, `These take the place of the doors and settings that ${id} has now.`),
    facts([
      ["Name", id],
      ["Time zone", timeZone],
      ["Period", periodMinutes && count(periodMinutes, "minute")],
      ["Transfer", transferMinutes && count(transferMinutes, "minute")],
      ["Doors", amount(doors.length)],
      ["Shifts", shifts.length > 0 && shifts.map((shift) => h("div", null, lineText(shift)))],
      ["Floor", floorUnits !== undefined && count(floorUnits, "pallet")],
      ["Handling", handling && handlingText(handling)],
      ["Currency", currency],
      ["Prices", priceList(site).map((price) => h("div", null, price))],
    ]),
  );
}

/** A route's number that comes back every day is the usual cause. @param {Preview} preview */
function movedCard({ moved = [], movedCount = 0 }) {
  return (
    movedCount > 0 &&
    card(
      "Moved to another day",
      h(
        "p",
        { class: "caution" },
        "The site has these ids on another day, and the import takes them off that day. If the file means further visits, give each an id of its own, such as one with its date.",
      ),
      scrolling(
        table(
          ["Truck", "Booked for", "Moves to"],
          moved.map(({ truckId, from, to }) => [h("b", null, truckId), local(from), local(to)]),
        ),
      ),
      movedCount > moved.length && h("p", { class: "hint" }, `And ${amount(movedCount - moved.length)} more.`),
    )
  );
}

/** @param {string | undefined} booking */
function mark(booking) {
  return (
    booking && h("span", { class: `import-mark ${booking}`, title: EXPLANATIONS[booking] }, capital(RESULTS[booking]))
  );
}

/** @param {Preview["events"]} announcements */
function truckTable(announcements) {
  const rows = announcements.flatMap(({ truck, booking, movedFrom }) => (truck ? { truck, booking, movedFrom } : []));
  return table(
    ["Truck", "Direction", "Arrival", "Due", ">Minutes", "Freight", "Requires", "Terms"],
    rows.map(({ truck, booking, movedFrom }) => [
      [
        mark(booking),
        h("b", null, truck.id),
        h("small", null, [truck.carrier, truck.reference].filter(Boolean).join(" · ")),
      ],
      capital(truck.direction),
      [
        local(truck.appointment ?? truck.arrival),
        progress(truck),
        movedFrom && h("small", { class: "moved" }, "was ", local(movedFrom)),
      ],
      local(truck.due),
      truck.handlingMinutes,
      freight(truck),
      truck.requires?.join(", "),
      ownTerms(truck),
    ]),
  );
}

/** The latest that is known of it. @param {Truck} truck */
function progress({ appointment, arrival, arrivedAt, dockedAt, departedAt }) {
  const [word, time] =
    Object.entries({ left: departedAt, docked: dockedAt, arrived: arrivedAt, expected: appointment && arrival }).find(
      ([, time]) => time,
    ) ?? [];
  return time && h("small", null, `${word} `, local(time));
}

/** @param {Truck} truck */
function freight({ loads = [], destinations = [], capacity, after }) {
  return [
    loads.map(({ units, to, destination }) => `${units} ${destination ? `for ${destination}` : `to ${to ?? "stock"}`}`),
    destinations.length > 0 && `Serves ${destinations.join(", ")}`,
    capacity !== undefined && `room for ${capacity}`,
    after && `after ${after}`,
  ]
    .flat()
    .filter(Boolean)
    .join(", ");
}

/** Those in which a truck differs from the site. @param {Truck} truck */
function ownTerms({
  pin,
  dueIs,
  keepsDoor,
  drop,
  delayPerHour,
  detentionPerHour,
  freeMinutes,
  workers = 1,
  storagePerUnitHour,
}) {
  return [
    pin?.door && `pinned to ${pin.door}`,
    dueIs && `${dueIs} deadline`,
    keepsDoor && "keeps its door",
    drop && "drop trailer",
    delayPerHour !== undefined && `delay ${delayPerHour} an hour`,
    detentionPerHour !== undefined && `detention ${detentionPerHour} an hour`,
    freeMinutes !== undefined && count(freeMinutes, "free minute"),
    workers !== 1 && count(workers, "worker"),
    storagePerUnitHour !== undefined && `storage ${storagePerUnitHour} a pallet and hour`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Preview["events"]} news */
function newsTable(news) {
  return table(
    ["Truck", "Update", "Time"],
    news.map(({ truckId, type, arrival, at }) => [
      h("b", null, truckId),
      NEWS[type],
      type !== "truck-cancelled" && local(arrival ?? at),
    ]),
  );
}
