import { useEffect, useRef, useState } from "preact/hooks";
import { AXIS, LABELS, ROW } from "./viewport.js";

/** A pointer that moves less than this many pixels has clicked. */
const SLACK = 5;
const EDGE = 24;
const EDGE_SPEED = 10;

/** @type {Record<string, [number, number] | undefined>} rows and periods */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Moves a truck by pointer or by keys. The plan is left alone: a proposal shows where the truck would go.
 * @param {Dock} dock @param {import("./viewport.js").Viewport} view @param {((to: Proposal) => void) | undefined} onPin
 */
export function useMoving(dock, view, onPin) {
  const [proposal, setProposal] = useState(/** @type {Proposal | undefined} */ (undefined));
  const drag = useRef(/** @type {AbortController | undefined} */ (undefined));
  // A drag outlasts the drawing that began it, and the timeline may shift under it.
  const latest = useRef({ view, onPin });
  latest.current = { view, onPin };
  useEffect(() => () => drag.current?.abort(), []);

  /** @param {Proposal} place @param {number} rows @param {number} periods @returns {Proposal} */
  function shifted({ truck, row, from }, rows, periods) {
    return {
      truck,
      row: Math.min(dock.site.doors.length - 1, Math.max(0, row + rows)),
      from: from + periods * dock.period,
    };
  }

  function cancel() {
    drag.current?.abort();
    setProposal(undefined);
  }

  /** @param {Stay} stay @param {PointerEvent} down */
  function onPointerDown(stay, down) {
    const box = /** @type {HTMLElement} */ (view.scroller.current);
    const grip = { x: down.clientX + box.scrollLeft - view.x(stay.from), y: down.clientY + box.scrollTop };
    let pointer = down;
    let began = false;
    const place = () => {
      if (!isOverLanes(box, pointer, view.foot)) {
        return undefined;
      }
      const { x, scale } = latest.current.view;
      const across = (pointer.clientX + box.scrollLeft - x(stay.from) - grip.x) / scale / dock.period;
      return shifted(stay, Math.round((pointer.clientY + box.scrollTop - grip.y) / ROW), Math.round(across));
    };
    cancel();
    drag.current = new AbortController();
    const { signal } = drag.current;
    function follow() {
      if (!signal.aborted) {
        scrollAtEdge(box, pointer, view.foot);
        const next = place();
        setProposal((last) => (last?.row === next?.row && last?.from === next?.from ? last : next));
        requestAnimationFrame(follow);
      }
    }
    addEventListener(
      "pointermove",
      (move) => {
        pointer = move;
        if (!began && Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) > SLACK) {
          began = true;
          follow();
        }
      },
      { signal },
    );
    addEventListener(
      "pointerup",
      (up) => {
        pointer = up;
        const to = place();
        cancel();
        if (began && to && (to.row !== stay.row || to.from !== stay.from)) {
          latest.current.onPin?.(to);
        }
      },
      { signal },
    );
    addEventListener("pointercancel", cancel, { signal });
    addEventListener("keydown", (key) => key.key === "Escape" && cancel(), { signal });
  }

  /** @param {Stay} stay @param {KeyboardEvent} event */
  function onKeyDown(stay, event) {
    const step = STEPS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (step) {
      const next = shifted(proposal ?? stay, ...step);
      setProposal(next);
      view.reveal(next.row, { from: next.from, until: next.from });
    } else if ((event.key === "Enter" && proposal) || event.key.toLowerCase() === "p") {
      onPin?.(proposal ?? stay);
      cancel();
    } else if (event.key === "Escape" && proposal) {
      cancel();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return { proposal, onPointerDown, onKeyDown, cancel };
}

/** The doors' names, the axis and the strips hide what lies under them, so they count as outside.
 * @param {HTMLElement} box @param {PointerEvent} pointer @param {number} foot */
function isOverLanes(box, { clientX, clientY }, foot) {
  const { left, top } = box.getBoundingClientRect();
  const [x, y] = [clientX - left, clientY - top];
  return x >= LABELS && x < box.clientWidth && y >= AXIS && y < box.clientHeight - foot;
}

/** @param {HTMLElement} box @param {PointerEvent} pointer @param {number} foot */
function scrollAtEdge(box, { clientX, clientY }, foot) {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  box.scrollBy(
    EDGE_SPEED * (Number(clientX > right - EDGE) - Number(clientX < left + LABELS)),
    EDGE_SPEED * (Number(clientY > bottom - foot - EDGE) - Number(clientY < top + AXIS)),
  );
}
