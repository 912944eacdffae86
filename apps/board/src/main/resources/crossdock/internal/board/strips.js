import { h } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import { icon } from "./icons.js";
import { covers, overlap } from "./spans.js";
import { checkbox } from "./ui.js";
import { amount, capital } from "./words.js";
import { excessOf, levelAt, levelsIn, levelText, untilCleared } from "./workload.js";

const STRIP = 66;
export const STRIPS = 2 * STRIP;

/** Above the highest level, for the size of a shortage. */
const HEADROOM = 15;

/** Under the drawing, for what is needed in figures. */
const BASE = STRIP - 14;
const DIGIT_PIXELS = 7;

/** A limit that is further above the peak than this would flatten the drawing, and is left out of it. */
const FARTHEST_LIMIT = 3;

const NAMES = {
  crew: { title: "Workers", label: "Workers needed" },
  floor: { title: "On the floor", label: "Pallets on the floor" },
};

/** @typedef {{dock: Dock, view: import("./viewport.js").Viewport, span: Span, now?: number, backdrop: () => Children}} StripProps */

/** The crew and the floor against their limits, as the last rows of a timeline. @param {StripProps} props */
export function strips(props) {
  return h(
    "div",
    { class: "strips", style: { "--strip": `${STRIP}px` } },
    h(Strip, { ...props, resource: "crew" }),
    h(Strip, { ...props, resource: "floor" }),
  );
}

/** The legend's entries for the work in a bar and for the strips, which can be put away. @param {boolean} shown @param {(shown: boolean) => void} show */
export function stripsLegend(shown, show) {
  return [
    h("span", null, h("span", { class: "swatch" }, h("span", { class: "work" })), "Worked on"),
    shown && h("span", null, h("span", { class: "limit" }), "Limit"),
    shown && h("span", null, h("span", { class: "swatch excess" }), "Over the limit"),
    checkbox("Show workload", shown, show),
  ];
}

/** To a keyboard and a screen reader it is a slider over time, whose value is the level there.
 * @param {StripProps & {resource: Resource}} props */
function Strip({ dock, view, span, now, backdrop, resource }) {
  const hatch = useId();
  const [pointed, point] = useState(/** @type {number | undefined} */ (undefined));
  const { peak, top } = useMemo(() => heightOf(dock.workload?.[resource] ?? []), [dock, resource]);
  const time = pointed ?? now ?? peak?.from ?? span.from;
  const level = levelAt(dock, resource, time);
  const reading = `${capital(timesOf(dock, level, now ?? time))}: ${levelText(resource, level)}`;
  const levels = levelsIn(dock, resource, view.drawn);

  /** @param {number} at */
  const x = (at) => view.x(Math.min(view.drawn.until, Math.max(view.drawn.from, at))) - view.x(view.drawn.from);
  /** @param {number} value */
  const y = (value) => BASE - ((BASE - HEADROOM) * value) / top;
  /** @param {Span} times @param {number} low @param {number} high */
  const block = ({ from, until }, low, high) => `M${x(from)} ${y(low)}V${y(high)}H${x(until)}V${y(low)}z`;
  /** @param {Span} times @param {string} text @param {number} height @param {string} [looks] */
  const figure = ({ from, until }, text, height, looks) =>
    h("text", { x: (x(from) + x(until)) / 2, y: height, class: looks }, text);

  /** @param {PointerEvent} event */
  function onPointer({ clientX, currentTarget }) {
    point(view.timeAt(clientX - /** @type {Element} */ (currentTarget).getBoundingClientRect().left));
  }
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    /** @type {Record<string, (() => number) | undefined>} */
    const steps = {
      ArrowLeft: () => levelAt(dock, resource, Math.max(span.from, level.from - 1)).from,
      ArrowRight: () => level.until,
      Home: () => span.from,
      End: () => span.until,
    };
    const next = steps[event.key]?.();
    if (next !== undefined && !event.altKey) {
      const within = Math.min(span.until, Math.max(span.from, next));
      event.preventDefault();
      point(within);
      view.reveal(undefined, { from: within, until: within });
    }
  }

  return h(
    "div",
    { class: `strip of-${resource}` },
    h(
      "div",
      { class: "strip-name", "aria-hidden": "true" },
      h("b", null, NAMES[resource].title),
      h(
        "span",
        { class: excessOf(level) ? "short" : undefined },
        amount(level.needed) + (level.limit === undefined ? "" : ` of ${amount(level.limit)}`),
        excessOf(level) > 0 && icon("late"),
      ),
      h("small", null, pointed === undefined ? (now === undefined ? "at the peak" : "now") : dock.zone.clock(pointed)),
    ),
    h(
      "div",
      {
        class: "strip-plot",
        role: "slider",
        tabIndex: 0,
        "aria-label": NAMES[resource].label,
        "aria-valuemin": span.from,
        "aria-valuemax": span.until,
        "aria-valuenow": Math.round(Math.min(span.until, Math.max(span.from, time))),
        "aria-valuetext": reading,
        onPointerDown: onPointer,
        onPointerMove: onPointer,
        // A finger leaves as it lifts, and hides the reading until then.
        onPointerLeave: (/** @type {PointerEvent} */ { pointerType }) => pointerType === "touch" || point(undefined),
        onPointerCancel: () => point(undefined),
        onBlur: () => point(undefined),
        onKeyDown,
      },
      backdrop(),
      h(
        "svg",
        { style: { left: view.x(view.drawn.from) }, width: x(Infinity), height: STRIP, "aria-hidden": "true" },
        h(
          "pattern",
          { id: hatch, width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
          h("rect", { width: 2.5, height: 5 }),
        ),
        h("path", {
          class: "used",
          d: levels.map((each) => block(each, 0, each.needed - excessOf(each))).join(""),
        }),
        h("path", {
          class: "excess",
          fill: `url(#${hatch})`,
          d: levels
            .filter(excessOf)
            .map((each) => block(each, Number(each.limit), each.needed))
            .join(""),
        }),
        h("path", {
          class: "limit",
          d: levels
            .map(({ from, until, limit }, index) =>
              limit === undefined
                ? ""
                : `${levels[index - 1]?.limit === undefined ? "M" : "L"}${x(from)} ${y(limit)}H${x(until)}`,
            )
            .join(""),
        }),
        levels
          .filter(
            ({ from, until, needed }) => needed > 0 && x(until) - x(from) > DIGIT_PIXELS * (amount(needed).length + 1),
          )
          .map((each) => figure(each, amount(each.needed), STRIP - 4)),
        dock.shortages
          .filter((each) => each.resource === resource && overlap(each, view.drawn))
          .flatMap((each) => levels.find((worst) => overlap(worst, each) && excessOf(worst) === each.size) ?? [])
          .map((worst) => figure(worst, `+${amount(excessOf(worst))}`, y(worst.needed) - 3, "short")),
      ),
      pointed !== undefined &&
        covers(view.drawn, pointed) &&
        h("div", { class: "cursor", style: { left: view.x(pointed) } }),
    ),
    pointed !== undefined &&
      h(
        "div",
        { class: "reading", "aria-hidden": "true" },
        h("i", { style: { width: view.x(pointed) } }),
        h("span", null, reading),
      ),
  );
}

/** The highest level, and the value at the top of a strip. @param {Level[]} levels */
function heightOf(levels) {
  const peak = levels.reduce((most, level) => (most && most.needed >= level.needed ? most : level), levels.at(0));
  const needed = Math.max(1, peak?.needed ?? 0);
  const near = levels.map(({ limit = 0 }) => limit).filter((limit) => limit <= FARTHEST_LIMIT * needed);
  return { peak, top: near.reduce((most, limit) => Math.max(most, limit), needed) };
}

/** @param {Dock} dock @param {Level} level @param {number} beside */
function timesOf({ zone }, level, beside) {
  if (level.from === -Infinity) {
    return level.until === Infinity ? "at any time" : `until ${zone.when(level.until, beside)}`;
  }
  return level.needed > 0 ? untilCleared(zone, level, beside) : zone.span(level, beside);
}
