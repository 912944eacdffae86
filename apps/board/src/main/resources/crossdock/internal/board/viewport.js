import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { HOUR } from "./zone.js";

export const ROW = 44;
export const AXIS = 44;
export const LABELS = 92;

/** What is drawn goes this far past what is seen, in pixels, and is drawn again only when the view has moved as far. */
const MARGIN = 220;

/** Less of a bar than this many pixels does not count as in sight. */
const GLIMPSE = 40;

const REST_MILLIS = 80;

/**
 * Maps a timeline to pixels, and knows which part of it is in sight. The time at the left edge stays put when the span or
 * the scale changes.
 * @param {Span} span @param {number} hourPixels @param {number} first the time to begin with
 * @param {number} foot the pixels at the bottom that hide the doors under them
 */
export function useViewport(span, hourPixels, first, foot) {
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const resting = useRef(0);
  const leftTime = useRef(first - HOUR);
  const [seen, setSeen] = useState({ left: 0, top: 0, width: 0, height: 0 });
  const scale = hourPixels / HOUR;
  const origin = Math.floor(span.from / HOUR) * HOUR - HOUR;
  /** @param {number} time */
  const x = (time) => (time - origin) * scale;

  const box = () => /** @type {HTMLElement} */ (scroller.current);

  /** @param {Span} times */
  function showsTimes({ from, until }) {
    const { scrollLeft, clientWidth } = box();
    return x(until) >= scrollLeft + GLIMPSE && x(from) <= scrollLeft + clientWidth - LABELS - GLIMPSE;
  }

  /** @param {number} row */
  function showsRow(row) {
    const { scrollTop, clientHeight } = box();
    return row * ROW >= scrollTop && (row + 1) * ROW <= scrollTop + clientHeight - AXIS - foot;
  }

  function markCuts() {
    const scrollLeft = scroller.current?.scrollLeft ?? 0;
    for (const bar of /** @type {NodeListOf<HTMLElement>} */ (scroller.current?.querySelectorAll(".at-edge") ?? [])) {
      bar.style.setProperty("--cut", `${Math.max(0, scrollLeft - parseFloat(bar.style.left))}px`);
    }
  }

  /** On every step of a scroll, marking the cuts would repaint the whole timeline. */
  function markCutsAtRest() {
    clearTimeout(resting.current);
    resting.current = setTimeout(markCuts, REST_MILLIS);
  }

  function measure() {
    if (scroller.current) {
      const next = {
        left: Math.floor(box().scrollLeft / MARGIN) * MARGIN,
        top: Math.floor(box().scrollTop / MARGIN) * MARGIN,
        width: box().clientWidth,
        height: box().clientHeight,
      };
      setSeen((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    }
  }

  useLayoutEffect(() => {
    scroller.current?.scrollTo({ left: x(leftTime.current) });
    measure();
  }, [origin, scale, seen.width]);

  useLayoutEffect(markCutsAtRest);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(box());
    return () => observer.disconnect();
  }, []);

  const width = Math.max(x(span.until + 6 * HOUR), seen.width - LABELS);
  return {
    scroller,
    x,
    /** @param {number} pixels */
    timeAt: (pixels) => origin + pixels / scale,
    scale,
    foot,
    width,
    firstRow: Math.max(0, Math.floor((seen.top - MARGIN) / ROW)),
    endRow: Math.ceil((seen.top + seen.height + 2 * MARGIN) / ROW),
    drawn: {
      from: origin + Math.max(0, seen.left - MARGIN) / scale,
      until: origin + Math.min(width, seen.left + seen.width + 2 * MARGIN) / scale,
    },
    /** The left edge of the view lies within this. */
    edge: { from: origin + seen.left / scale, until: origin + (seen.left + MARGIN) / scale },
    onScroll() {
      leftTime.current = origin + (scroller.current?.scrollLeft ?? 0) / scale;
      measure();
      markCutsAtRest();
    },
    showsTimes,
    /** @param {Stay} stay */
    shows: (stay) => showsTimes(stay) && showsRow(stay.row),
    /** Scrolls only if the place is out of sight. @param {number | undefined} row @param {Span | undefined} times */
    reveal(row, times) {
      if (times && !showsTimes(times)) {
        box().scrollLeft = x(times.from) - box().clientWidth / 4;
        // The scroll event comes a frame later, and a new size or span meanwhile would put the old time back.
        leftTime.current = origin + box().scrollLeft / scale;
      }
      if (row !== undefined && !showsRow(row)) {
        box().scrollTop = row * ROW - Math.max(0, box().clientHeight - AXIS - foot - ROW) / 3;
      }
    },
  };
}

/** @typedef {ReturnType<typeof useViewport>} Viewport */
