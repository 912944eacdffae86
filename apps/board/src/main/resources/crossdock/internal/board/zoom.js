import { h } from "preact";
import { useState } from "preact/hooks";
import { button } from "./ui.js";
import { MINUTE } from "./zone.js";

const HOUR_PIXELS = [24, 48, 96, 160, 280, 480];

/** Begins where a stay of two periods has room for its truck's name, or where it is told to. @param {number} period @param {number} [first] */
export function useZoom(period, first = period > 30 * MINUTE ? 2 : 3) {
  const [level, setLevel] = useState(first);
  return {
    hourPixels: HOUR_PIXELS[level],
    zoomButtons: h(
      "div",
      { class: "segments" },
      button("−", () => setLevel(level - 1), { "aria-label": "Zoom out", disabled: level === 0 }),
      button("+", () => setLevel(level + 1), { "aria-label": "Zoom in", disabled: level === HOUR_PIXELS.length - 1 }),
    ),
  };
}
