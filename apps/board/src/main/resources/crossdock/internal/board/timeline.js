import { h } from "preact";
import { useAutoScroll } from "./auto-scroll.js";
import { axis, ticks } from "./axis.js";
import { afterHours, isMovable } from "./dock.js";
import { partnersOf } from "./freight.js";
import { briefFullness, fullness, gauge } from "./fullness.js";
import { icon } from "./icons.js";
import { marksOf, markText } from "./marks.js";
import { useMoving } from "./moving.js";
import { covers, overlap } from "./spans.js";
import { STRIPS, strips } from "./strips.js";
import { dueIs } from "./terms.js";
import { button } from "./ui.js";
import { AXIS, LABELS, ROW, useViewport } from "./viewport.js";
import { chosenShortage, workText } from "./workload.js";
import { MINUTE } from "./zone.js";

/**
 * @typedef {object} TimelineProps
 * @property {Dock} dock
 * @property {Span} span
 * @property {number} hourPixels
 * @property {Chosen} chosen
 * @property {(chosen: Chosen) => void} choose
 * @property {number} [now]
 * @property {Set<string>} [found] with it, all other trucks fade
 * @property {{has: (truck: string) => boolean}} [changed]
 * @property {boolean} [doorsOnly] without the strips of crew and floor
 * @property {(to: Proposal) => void} [onPin] without it, nothing can be moved
 */

/** Doors against time. Only what is near the view is drawn, so its cost does not grow with the dock. @param {TimelineProps} props */
export function Timeline(props) {
  const { dock, span, now, chosen, choose } = props;
  const foot = dock.workload && !props.doorsOnly ? STRIPS : 0;
  const view = useViewport(
    span,
    props.hourPixels,
    now !== undefined && now >= span.from && now <= span.until ? now : span.from,
    foot,
  );
  const moving = useMoving(dock, view, props.onPin);
  const selected = dock.stays.get(chosen.truck ?? "");
  useAutoScroll(props, view, moving.proposal !== undefined);

  const doors = dock.site.doors.map((door, row) => ({ door, row })).slice(view.firstRow, view.endRow);
  const near = doors.flatMap(({ row }) =>
    dock.byDoor[row].filter((stay) => overlap(stay, view.drawn) || overlap(stay.window ?? stay, view.drawn)),
  );
  const moved = dock.stays.get(moving.proposal?.truck ?? "");
  // In order of id, a bar keeps its place in the document, and so the focus, wherever the plan sends its truck.
  const stays = [...new Set([...near, ...(moved ? [moved] : [])])].sort((one, other) =>
    one.truck < other.truck ? -1 : 1,
  );
  const shortage = chosenShortage(dock, chosen);
  const partners = new Set(shortage?.trucks ?? partnersOf(dock, chosen));
  const times = ticks(dock.zone, view);
  const height = dock.site.doors.length * ROW;

  /** Cut to what is drawn, as a closure may have no end. @param {Span} times @param {number} top */
  function box({ from, until }, top) {
    const left = view.x(Math.max(from, view.drawn.from));
    return { left, top, width: Math.max(0, view.x(Math.min(until, view.drawn.until)) - left) };
  }

  const backdrop = () => [
    now !== undefined && h("div", { class: "past", style: box({ from: -Infinity, until: now }, 0) }),
    h(
      "div",
      null,
      times.map((time) => h("div", { class: "rule", key: time, style: { left: view.x(time) } })),
    ),
    shortage && overlap(shortage, view.drawn) && h("div", { class: "shortage", style: box(shortage, 0) }),
  ];
  const nowLine = () =>
    now !== undefined && covers(view.drawn, now) && h("div", { class: "now", style: { left: view.x(now) } });

  return h(
    "div",
    {
      class: "timeline",
      style: { scrollPaddingBottom: foot },
      ref: view.scroller,
      onScroll: view.onScroll,
    },
    h(
      "div",
      {
        class: "timeline-grid",
        style: {
          gridTemplate: `${AXIS}px ${height}px / ${LABELS}px ${view.width}px`,
          "--row": `${ROW}px`,
          "--labels": `${LABELS}px`,
        },
      },
      h("div", { class: "corner" }, "Door"),
      axis(dock.zone, view, times, now),
      h(
        "div",
        { class: "doors" },
        doors.map(({ door, row }) =>
          button(
            [
              h("b", null, door.id),
              dock.closures[row].some((closure) => covers(closure, now ?? NaN)) && icon("closed"),
              h("small", null, door.mode),
            ],
            () => choose({ door: door.id }),
            {
              key: door.id,
              style: { top: row * ROW },
              "aria-pressed": chosen.door === door.id,
              "aria-label": `Door ${door.id}`,
              title: [door.id, ...(door.features ?? [])].join(" · "),
            },
          ),
        ),
      ),
      h(
        "div",
        { class: "lanes" },
        backdrop(),
        h(
          "div",
          null,
          afterHours(dock, view.drawn).map((shut) =>
            h("div", { class: "closure all-doors", style: box(shut, 0) }, h("span", null, "Site closed")),
          ),
        ),
        h(
          "div",
          null,
          doors.map(({ row }) =>
            dock.closures[row]
              .filter((closure) => overlap(closure, view.drawn))
              .map((closure) =>
                h("div", { class: "closure", style: box(closure, row * ROW) }, h("span", null, "Closed")),
              ),
          ),
        ),
        h(
          "div",
          null,
          stays.map(
            (stay) =>
              stay.window &&
              h("div", {
                key: stay.truck,
                class: `window ${stay.booking?.due ? dueIs(stay.booking) : "open"}${stay === selected ? " band" : ""}`,
                style: box(stay.window, stay.row * ROW + (stay === selected ? 0 : ROW - 10 + 4 * (stay.turn % 2))),
              }),
          ),
        ),
        nowLine(),
        h(
          "div",
          null,
          stays.map((stay) => bar(props, view, moving, stay, partners.has(stay.truck))),
        ),
        moving.proposal && moved && ghost(dock, view, moving.proposal, moved, now),
      ),
      foot > 0 && strips({ dock, view, span, now, backdrop: () => [backdrop(), nowLine()] }),
    ),
  );
}

/** @param {TimelineProps} props @param {import("./viewport.js").Viewport} view @param {ReturnType<typeof useMoving>} moving @param {Stay} stay @param {boolean} partner */
function bar({ dock, now, chosen, choose, found, changed, onPin }, view, moving, stay, partner) {
  const marks = marksOf(stay, changed?.has(stay.truck) ?? false);
  const movable = onPin !== undefined && isMovable(dock, stay, now);
  const label = [
    stay.truck,
    stay.direction,
    `door ${stay.door}`,
    dock.zone.span(stay, now),
    ...marks.map((mark) => markText(dock, stay, mark)),
    workText(dock, stay, now),
    fullness(stay),
    stay.destinations && `to ${stay.destinations.join(", ")}`,
  ]
    .filter(Boolean)
    .join(", ");
  const looks = [
    "stay",
    stay.direction,
    ...marks,
    movable && "movable",
    overlap(stay, view.edge) && "at-edge",
    partner && "partner",
    found && !found.has(stay.truck) && "faded",
  ];
  return h(
    "button",
    {
      type: "button",
      key: stay.truck,
      class: looks.filter(Boolean).join(" "),
      style: {
        left: view.x(stay.from),
        top: stay.row * ROW,
        width: (stay.until - stay.from) * view.scale,
        "--detained": `${(stay.detentionMinutes ?? 0) * MINUTE * view.scale}px`,
      },
      title: label,
      "aria-label": label,
      "aria-pressed": chosen.truck === stay.truck,
      "data-truck": stay.truck,
      onClick: (event) => choose({ truck: stay.truck, byKey: event.detail === 0 }),
      onPointerDown: (event) => event.button === 0 && onPin && moving.onPointerDown(stay, event),
      onKeyDown: (event) => onPin && moving.onKeyDown(stay, event),
      onBlur: () => moving.proposal?.truck === stay.truck && moving.cancel(),
    },
    Boolean(stay.workers) &&
      h("span", {
        class: "work",
        style: {
          left: (stay.work.from - stay.from) * view.scale,
          width: (stay.work.until - stay.work.from) * view.scale,
        },
      }),
    h(
      "span",
      { class: "stay-label" },
      marks.length ? marks.map(icon) : icon(stay.direction),
      h("span", null, h("bdi", null, stay.truck)),
      gauge(stay),
    ),
    stay.units !== undefined && h("span", { class: "stay-fill" }, briefFullness(stay)),
  );
}

/** @param {Dock} dock @param {import("./viewport.js").Viewport} view @param {Proposal} to @param {Stay} stay @param {number} [now] */
function ghost(dock, view, to, stay, now) {
  return h(
    "div",
    {
      class: "ghost",
      style: { left: view.x(to.from), top: to.row * ROW, width: (stay.until - stay.from) * view.scale },
    },
    h("span", { role: "status" }, `Pin at ${dock.site.doors[to.row]?.id}, ${dock.zone.when(to.from, now)}`),
  );
}
