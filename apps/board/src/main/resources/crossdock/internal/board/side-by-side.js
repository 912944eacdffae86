import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { extent } from "./dock.js";
import { Timeline } from "./timeline.js";
import { checkbox } from "./ui.js";
import { count, strategyName } from "./words.js";
import { useZoom } from "./zoom.js";

/** Plans for the same trucks, which scroll and select as one. @param {{docks: Dock[], now?: number}} props */
export function SideBySide({ docks, now }) {
  const [chosen, choose] = useState(/** @type {Chosen} */ ({}));
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const { hourPixels, zoomButtons } = useZoom(docks[0].period, 2);
  const different = useMemo(() => differences(docks), docks);
  const comparable = docks.length > 1 && docks.every(({ plan }) => plan.round === docks[0].plan.round);
  const span = extent(docks, now);
  /** @param {Event} event */
  function onScrollCapture({ target, currentTarget }) {
    const { scrollLeft, scrollTop } = /** @type {Element} */ (target);
    for (const other of /** @type {Element} */ (currentTarget).querySelectorAll(".timeline")) {
      // Only on a real difference: otherwise each would answer the other's scroll, and stop it gliding.
      if (Math.abs(other.scrollLeft - scrollLeft) + Math.abs(other.scrollTop - scrollTop) > 1) {
        other.scrollTo(scrollLeft, scrollTop);
      }
    }
  }
  return [
    h(
      "div",
      { class: "toolbar" },
      zoomButtons,
      comparable &&
        checkbox(
          `Highlight the ${count(different.size, "truck")} with another door or start`,
          onlyDifferences,
          setOnlyDifferences,
        ),
    ),
    h(
      "div",
      { class: "side-by-side", onScrollCapture },
      docks.map((dock) => {
        const { strategy, cost, round } = dock.plan;
        const stay = dock.stays.get(chosen.truck ?? "");
        const note = stay
          ? `${stay.truck} at ${stay.door}, ${dock.zone.span(stay, now)}`
          : `${round ? `round ${round} · ` : ""}cost ${dock.money(cost.total)}`;
        return h(
          "section",
          { key: strategy, "aria-label": strategyName(strategy) },
          h(
            "h3",
            null,
            h("span", { class: `path ${strategy}` }, strategyName(strategy)),
            h("span", { class: "aside" }, note),
          ),
          h(Timeline, {
            dock,
            span,
            now,
            hourPixels,
            chosen,
            choose,
            found: comparable && onlyDifferences ? different : undefined,
          }),
        );
      }),
    ),
  ];
}

/** @param {Dock[]} docks */
function differences(docks) {
  const stays = docks.flatMap((dock) => [...dock.stays.values()]);
  /** @param {Stay} stay @param {Stay | undefined} other */
  const differs = (stay, other) => other?.door !== stay.door || other.from !== stay.from;
  return new Set(
    stays.filter((stay) => docks.some((dock) => differs(stay, dock.stays.get(stay.truck)))).map((stay) => stay.truck),
  );
}
