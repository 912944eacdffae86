import { h } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { call, route } from "./api.js";
import { placeOf } from "./places.js";
import { usePolled } from "./polled.js";
import { STAGES } from "./standing.js";
import { Zone } from "./zone.js";

const READ_MILLIS = 2_000;
const PAGE_MILLIS = 8_000;

/** A page for a screen in the yard, which nobody operates. Trucks that do not fit get pages of their own, in turn.
 * @param {{siteId: string}} props */
export function YardScreen({ siteId }) {
  const [{ value: yard, readAt, trouble }] = usePolled(
    () => /** @type {Promise<Standings>} */ (call(route(siteId, "/yard"))),
    READ_MILLIS,
  );
  const zone = useMemo(() => yard && new Zone(yard.timeZone), [yard?.timeZone]);
  const { list, room } = useRoom();
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTurn((last) => last + 1), PAGE_MILLIS);
    return () => clearInterval(timer);
  }, []);

  const trucks = yard?.trucks ?? [];
  const { shown, page, pages } = paged(trucks, room, turn);
  const now = Date.parse(yard?.now ?? "");
  return h(
    "main",
    { class: trouble ? "yard outdated" : "yard" },
    h(
      "header",
      null,
      h("a", { href: placeOf(siteId), title: "Back to the board" }, siteId),
      pages > 1 && h("span", null, `Page ${page + 1} of ${pages}`),
      h("b", null, zone?.clock(now)),
    ),
    trouble &&
      h(
        "p",
        { class: "stale-banner", role: "alert" },
        zone && readAt ? `Not updated since ${zone.clock(readAt)}. Ask at the gate.` : trouble,
      ),
    h(
      "div",
      { class: "yard-row titles", "aria-hidden": true },
      ["Truck", "Door", "Time", ""].map((title) => h("span", null, title)),
    ),
    h(
      "ul",
      { ref: list, "aria-label": "Trucks" },
      zone && shown.map((truck) => row(truck, zone, now)),
      yard && trucks.length === 0 && h("li", { class: "none" }, "No truck is due in the next two hours."),
    ),
  );
}

/** Called trucks stay on every page, as long as they leave half of it to the others.
 * @param {Standing[]} trucks the called ones first @param {number} room @param {number} turn */
function paged(trucks, room, turn) {
  const called = trucks.filter(({ status }) => status === "called").length;
  const fixed = called <= room / 2 ? called : 0;
  const each = room - fixed;
  const pages = Math.max(1, Math.ceil((trucks.length - fixed) / each));
  const page = turn % pages;
  const first = fixed + page * each;
  return { shown: [...trucks.slice(0, fixed), ...trucks.slice(first, first + each)], page, pages };
}

/** How many rows the list has room for. */
function useRoom() {
  const list = useRef(/** @type {HTMLUListElement | null} */ (null));
  const [room, setRoom] = useState(1);
  useLayoutEffect(() => {
    const element = /** @type {HTMLUListElement} */ (list.current);
    const watcher = new ResizeObserver(() => {
      const rowHeight = parseFloat(getComputedStyle(element).gridAutoRows);
      setRoom(Math.max(1, Math.floor(element.clientHeight / rowHeight)));
    });
    watcher.observe(element);
    return () => watcher.disconnect();
  }, []);
  return { list, room };
}

/** @param {Standing} truck @param {Zone} zone @param {number} now */
function row({ truck, carrier, reference, door, start, status }, zone, now) {
  return h(
    "li",
    { key: truck, class: `yard-row ${status}` },
    h("span", null, h("b", null, truck), h("small", null, [carrier, reference].filter(Boolean).join(" · "))),
    h("b", null, door ?? "–"),
    h("span", null, start ? time(Date.parse(start), zone, now) : h("b", null, "–")),
    h("span", null, STAGES[status]),
  );
}

/** @param {number} start @param {Zone} zone @param {number} now */
function time(start, zone, now) {
  return [h("b", null, zone.clock(start)), zone.date(start) !== zone.date(now) && h("small", null, zone.day(start))];
}
