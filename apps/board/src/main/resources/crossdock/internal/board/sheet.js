import { h } from "preact";
import { useState } from "preact/hooks";
import { overlap } from "./dock.js";
import { marksOf, markText } from "./marks.js";
import { button, checkbox, menu, table } from "./ui.js";
import { capital, pallets } from "./words.js";
import { dayName } from "./zone.js";

/** A day's stays by door, for paper. @param {{dock: Dock, now?: number, children?: Children}} props */
export function Sheet({ dock, now, children }) {
  const { zone } = dock;
  const [picked, pick] = useState("");
  const [pagePerDoor, setPagePerDoor] = useState(false);
  const dates = [
    ...new Set([...dock.stays.values()].flatMap((stay) => [zone.date(stay.from), zone.date(stay.until - 1)])),
  ].sort();
  const date =
    dates.find((each) => each === picked) ??
    dates.find((each) => now === undefined || each >= zone.date(now)) ??
    dates.at(-1);
  if (date === undefined) {
    return h("main", { class: "page" }, h("p", { class: "hint" }, "No truck has a door yet."));
  }
  const day = { from: zone.nearest(`${date}T00:00`), until: zone.nearest(`${date}T23:59:59`) };
  const heading = `${dock.site.id} · ${dayName(date)} ${date.slice(0, 4)}`;
  return h(
    "main",
    { class: pagePerDoor ? "page sheet page-per-door" : "page sheet" },
    h(
      "div",
      { class: "toolbar" },
      menu(
        "Day",
        dates.map((each) => [each, dayName(each)]),
        date,
        pick,
      ),
      checkbox("A page for each door", pagePerDoor, setPagePerDoor),
      children,
      button("Print", () => print(), { class: "primary" }),
    ),
    h(
      "div",
      { class: "card" },
      h("h1", null, `Door sheet · ${heading}`),
      h(
        "p",
        { class: "hint" },
        `Times are in ${zone.name}.`,
        now !== undefined && ` The plan as of ${zone.when(now)}.`,
      ),
      dock.site.doors.map((door, row) => {
        const stays = dock.byDoor[row].filter((stay) => overlap(stay, day));
        const closures = dock.closures[row].filter((closure) => overlap(closure, day));
        return (
          stays.length + closures.length > 0 &&
          h(
            "section",
            { key: door.id },
            h(
              "h2",
              null,
              `Door ${door.id}`,
              h(
                "span",
                { class: "aside" },
                [
                  pagePerDoor && heading,
                  door.mode,
                  ...closures.map((closure) => `closed ${zone.span(closure, day.from)}`),
                ]
                  .filter(Boolean)
                  .join(" · "),
              ),
            ),
            table(
              ["Appointment", "Start", "Departure", "Truck", "Carrier", ">Pallets", "Moves", "Done"],
              stays.map((stay) => line(dock, stay, day.from)),
            ),
          )
        );
      }),
    ),
  );
}

/** @param {Dock} dock @param {Stay} stay @param {number} day */
function line(dock, stay, day) {
  const moves = dock.moves.get(stay.truck) ?? [];
  const ways = moves.map(({ units, route, from, fromDoor, to, toDoor }) =>
    stay.direction === "inbound"
      ? `${units} to ${route === "direct" ? toDoor : "storage"} (${to})`
      : `${units} from ${route === "direct" ? fromDoor : "storage"} (${from})`,
  );
  const notes = [capital(stay.direction), ...marksOf(stay, false).map((mark) => markText(dock, stay, mark))];
  const when = (/** @type {string | undefined} */ time) => time && dock.zone.when(Date.parse(time), day);
  /** @param {string} words @param {string | undefined} time */
  const remark = (words, time) => time && h("small", null, `${words} ${when(time)}`);
  const { booking } = stay;
  return [
    [when(stay.appointment ?? booking?.arrival), remark("ETA", booking?.appointment && booking.arrival)],
    when(stay.start),
    [when(stay.end), remark("due", booking?.due), remark("free until", stay.freeUntil)],
    [h("b", null, stay.truck), notes.map((note) => h("small", null, note))],
    [stay.carrier, h("small", null, stay.reference)],
    pallets(moves),
    ways.map((way) => h("span", { class: "way" }, way)),
    h("span", { class: "tick-box" }),
  ];
}
