import { h } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { afterHours } from "./dock.js";
import { flowsAt, storedAt } from "./flows.js";
import { layOut, YARD } from "./hall.js";
import { covers } from "./spans.js";
import { button } from "./ui.js";
import { count, pallets } from "./words.js";
import { excessOf, levelText } from "./workload.js";

const STORAGE_DEPTH = 36;
const DOOR_DEPTH = 22;

/** The hall shrinks to fit a low screen, for as long as its text can be read. */
const LEAST_SCALE = 0.7;

/** Always set aside, so that a scrollbar cannot come and go with the scale. */
const SCROLLBAR = 16;

/** @typedef {import("./hall.js").Place} Place */

/** The hall from above, at a time that follows the present until the user picks one.
 * @param {{dock: Dock, span: Span, now?: number, chosen: Chosen, choose: (chosen: Chosen) => void, found?: Set<string>}} props */
export function Floor({ dock, span, now, chosen, choose, found }) {
  const [picked, pick] = useState(/** @type {number | undefined} */ (undefined));
  const [room, setRoom] = useState({ width: 800, height: Infinity });
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { hall, scale } = useMemo(() => {
    const fit = Math.max(LEAST_SCALE, Math.min(1, room.height / layOut(dock.site.doors, 0).height));
    return { hall: layOut(dock.site.doors, room.width / fit), scale: fit };
  }, [dock.site, room]);
  const anchor = dock.stays.values().next().value?.from ?? 0;
  const first = anchor + Math.floor((span.from - anchor) / dock.period) * dock.period;
  const time = picked ?? (now !== undefined && now >= span.from ? now : span.from);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([box]) =>
      setRoom({ width: Math.floor(box.contentRect.width), height: box.borderBoxSize[0].blockSize - SCROLLBAR }),
    );
    observer.observe(/** @type {HTMLElement} */ (scroller.current));
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const stay = dock.stays.get(chosen.truck ?? "");
    if (stay && !covers(stay, time)) {
      pick(stay.from);
    } else if (chosen.time !== undefined) {
      pick(chosen.shortage ? chosen.time : undefined);
    }
    const left = stay ? hall.places[stay.row].x * scale - (scroller.current?.scrollLeft ?? 0) : 0;
    if (left < 0 || left > room.width) {
      scroller.current?.scrollBy({ left: left - room.width / 2 });
    }
  }, [chosen]);

  const flows = flowsAt(dock, time);
  const stored = storedAt(dock, time);
  const storageY = YARD + (hall.oneWall ? hall.depth - STORAGE_DEPTH - 12 : (hall.depth - STORAGE_DEPTH) / 2);
  const shut = afterHours(dock, { from: time, until: time + 1 }).length > 0;
  const sum = (/** @type {(flow: import("./flows.js").Flow) => unknown} */ test) =>
    count(pallets(flows.filter(test)), "pallet");
  /** @param {number} periods */
  const step = (periods) => pick(first + (Math.floor((time - first) / dock.period) + periods) * dock.period);
  return h(
    "div",
    { class: "floor" },
    h(
      "div",
      { class: "floor-time" },
      button("‹", () => step(-1), { "aria-label": "Earlier" }),
      h("output", null, dock.zone.when(time)),
      button("›", () => step(1), { "aria-label": "Later" }),
      h("input", {
        type: "range",
        min: first,
        max: span.until,
        step: dock.period,
        value: time,
        "aria-label": "Time",
        "aria-valuetext": dock.zone.when(time),
        onInput: (event) => pick(Number(event.currentTarget.value)),
      }),
    ),
    h(
      "div",
      { class: "floor-scroller", ref: scroller },
      h(
        "svg",
        {
          width: Math.floor(hall.width * scale),
          height: Math.floor(hall.height * scale),
          viewBox: `0 0 ${hall.width} ${hall.height}`,
          role: "group",
          "aria-label": "Floor plan",
        },
        h(
          "defs",
          null,
          ["direct", "stored"].map((kind) =>
            h(
              "marker",
              {
                id: `arrow-${kind}`,
                class: kind,
                viewBox: "0 0 10 10",
                refX: 5,
                refY: 5,
                markerWidth: 14,
                markerHeight: 14,
                markerUnits: "userSpaceOnUse",
                orient: "auto",
              },
              h("path", { d: "M0 0 10 5 0 10z" }),
            ),
          ),
        ),
        h("rect", { class: "hall", x: hall.x, y: YARD, width: hall.length, height: hall.depth, rx: 4 }),
        h("rect", {
          class: excessOf(stored) ? "storage full" : "storage",
          x: hall.x + 8,
          y: storageY,
          width: hall.length - 16,
          height: STORAGE_DEPTH,
          rx: 6,
        }),
        h(
          "text",
          { class: "storage-label", x: hall.x + 56, y: storageY + STORAGE_DEPTH / 2 },
          `Storage · ${levelText("floor", stored)}`,
        ),
        flows.map((flow) => arrow(flow, hall.places, storageY, chosen.truck)),
        dock.site.doors.map((door, row) => {
          const stay = dock.byDoor[row].find((each) => covers(each, time));
          const closed = shut || dock.closures[row].some((closure) => covers(closure, time));
          const { x, y, turn } = hall.places[row];
          return h(
            "g",
            { key: door.id, transform: `translate(${x} ${y}) rotate(${turn})` },
            target(
              `door ${closed ? "shut" : door.mode}`,
              `Door ${door.id}, ${closed ? "closed" : door.mode}`,
              () => choose({ door: door.id }),
              h("rect", { x: -23, y: -4, width: 46, height: DOOR_DEPTH, rx: 3 }),
              h("text", { transform: `translate(0 7) rotate(${turn === 180 ? 180 : 0})` }, short(door.id, 6)),
            ),
            stay &&
              target(
                [
                  "trailer",
                  stay.direction,
                  stay.late && "late",
                  stay.truck === chosen.truck && "selected",
                  found && !found.has(stay.truck) && "faded",
                ]
                  .filter(Boolean)
                  .join(" "),
                `${stay.truck}, ${stay.direction}${stay.late ? ", late" : ""}`,
                () => choose({ truck: stay.truck }),
                h("rect", { x: -17, y: -100, width: 34, height: 92, rx: 4 }),
                h(
                  "text",
                  { transform: `translate(0 -54) rotate(${turn === 180 || turn === -90 ? 90 : -90})` },
                  (stay.late ? "! " : "") + short(stay.truck, 10),
                ),
              ),
          );
        }),
      ),
    ),
    h(
      "div",
      { class: "legend" },
      h("span", null, h("span", { class: "line direct" }), `Door to door: ${sum((flow) => flow.from && flow.to)}`),
      h(
        "span",
        null,
        h("span", { class: "line stored" }),
        `Storage: ${sum((flow) => !flow.to)} in, ${sum((flow) => !flow.from)} out`,
      ),
      h("span", null, "Not to scale"),
    ),
  );
}

/** @param {string} text @param {number} most */
function short(text, most) {
  return [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;
}

/** @param {string} looks @param {string} label @param {() => void} onClick @param {...Children} shapes */
function target(looks, label, onClick, ...shapes) {
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && onClick();
  return h(
    "g",
    { class: looks, role: "button", tabindex: 0, "aria-label": label, onClick, onKeyDown },
    h("title", null, label),
    shapes,
  );
}

/** @param {Place} place @param {number} pixels */
function inwards({ x, y, turn }, pixels) {
  const radians = (turn * Math.PI) / 180;
  return { x: x - pixels * Math.sin(radians), y: y + pixels * Math.cos(radians) };
}

/** @param {import("./flows.js").Flow} flow @param {Place[]} places @param {number} storageY @param {string | undefined} truck */
function arrow({ from, to, units }, places, storageY, truck) {
  const door = places[/** @type {Stay} */ (from ?? to).row];
  const above = door.y < storageY;
  const storage = {
    x: inwards(door, 50).x + 14,
    y: above ? storageY + DOOR_DEPTH : storageY + STORAGE_DEPTH - DOOR_DEPTH,
    turn: above ? 180 : 0,
  };
  const [start, end] = [from ? places[from.row] : storage, to ? places[to.row] : storage];
  const bend = from && to ? Math.min(130, 60 + Math.abs(start.x - end.x) / 6) : 50;
  const points = [
    inwards(start, DOOR_DEPTH - 3),
    inwards(start, bend),
    inwards(end, bend),
    inwards(end, DOOR_DEPTH + 4),
  ];
  /** The curve a third of the way along, where fewer flows cross than in the middle. @param {"x" | "y"} side */
  const labelAt = (side) => [8, 12, 6, 1].reduce((sum, weight, index) => sum + weight * points[index][side], 0) / 27;
  const kind = from && to ? "direct" : "stored";
  const faded = truck !== undefined && from?.truck !== truck && to?.truck !== truck;
  const [origin, ...rest] = points.map(({ x, y }) => `${x} ${y}`);
  return h(
    "g",
    { class: `flow ${kind}${faded ? " faded" : ""}` },
    h("title", null, `${count(units, "pallet")} from ${from?.truck ?? "storage"} to ${to?.truck ?? "storage"}`),
    h("path", {
      d: `M${origin}C${rest.join(" ")}`,
      "stroke-width": Math.min(8, 1 + Math.sqrt(units)),
      "marker-end": `url(#arrow-${kind})`,
    }),
    h("text", { x: labelAt("x"), y: labelAt("y") }, units),
  );
}
