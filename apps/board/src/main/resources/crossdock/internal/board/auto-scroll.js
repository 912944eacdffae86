import { useEffect, useRef } from "preact/hooks";
import { overlap } from "./spans.js";
import { HOUR } from "./zone.js";

/** About as many as a small screen shows. */
const FIRST_ROWS = 10;

/** Brings into sight what was chosen or found, the present, and at first some trucks.
 * @param {import("./timeline.js").TimelineProps} props @param {import("./viewport.js").Viewport} view @param {boolean} isMoving */
export function useAutoScroll({ dock, now, chosen, found }, view, isMoving) {
  useEffect(() => {
    const selected = dock.stays.get(chosen.truck ?? "");
    const row = dock.site.doors.findIndex((door) => door.id === chosen.door);
    const involved = chosen.shortage && dock.stays.get(chosen.shortage.trucks[0]);
    view.reveal(
      row < 0 ? (selected ?? involved)?.row : row,
      selected ?? (chosen.time === undefined ? undefined : { from: chosen.time, until: chosen.time }),
    );
  }, [chosen]);
  // The view follows a present that runs out of sight, but not one that the user has scrolled away from.
  const lastNow = useRef(now);
  useEffect(() => {
    const last = lastNow.current;
    lastNow.current = now;
    if (now !== undefined && last !== undefined && !isMoving && view.showsTimes({ from: last, until: last })) {
      view.reveal(undefined, { from: now, until: now });
    }
  }, [now]);
  const matches = [...(found ?? [])].flatMap((truck) => dock.stays.get(truck) ?? []);
  useEffect(() => {
    if (matches.length > 0 && !matches.some(view.shows)) {
      view.reveal(matches[0].row, matches[0]);
    }
  }, [matches[0]?.truck, matches.length]);
  // The first trucks may be tomorrow's, or a large dock's first doors idle for hours, and the page would open on nothing.
  useEffect(() => {
    const stays = [...dock.stays.values()];
    const next = stays.find((stay) => stay.until > (now ?? -Infinity));
    if (!stays.some(view.showsTimes)) {
      view.reveal(undefined, next);
    }
    if (
      dock.byDoor
        .slice(0, FIRST_ROWS)
        .flat()
        .every((stay) => !next || !overlap(stay, { from: next.from, until: next.from + 2 * HOUR }))
    ) {
      view.reveal(next?.row, undefined);
    }
  }, [dock.stays.size > 0]);
}
