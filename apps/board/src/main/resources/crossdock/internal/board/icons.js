import { h } from "preact";

/** Strokes on a grid of 16. They are drawn here so that they need no font. */
const SHAPES = {
  inbound: "M8 2v8M4.5 6.5 8 10l3.5-3.5M3 13.5h10",
  outbound: "M8 10.5v-8M4.5 6 8 2.5 11.5 6M3 13.5h10",
  late: "M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1",
  overdue: "M8 1.8a6.2 6.2 0 1 0 .01 0zM8 4.5V8l2.5 1.5",
  risk: "M6.5 5H4.5a3 3 0 0 0 0 6h2M9.5 5h2a3 3 0 0 1 0 6h-2M8 1.5v1.5M8 13v1.5",
  arrived: "M5 14V2.5h4a3 3 0 0 1 0 6H5",
  docked: "M2 13.5V2.5h12v11M5 13.5V6h6v7.5zM5 9.5h6",
  presumed: "M2 13.5V2.5h12v11M6 6.5a2 2 0 1 1 2 2v1.5M8 12.8v.1",
  departed: "m3 8.5 3.5 3.5L13 4.5",
  pinned: "M5.5 2h5M6.5 2v4.5L4 9.5h8L9.5 6.5V2M8 9.5V14.5",
  changed: "M2.5 5.5h10l-2.5-2.5M13.5 10.5h-10l2.5 2.5",
  detention: "M3.5 2h9M3.5 14h9M5 2v2.5L11 11.5V14M11 2v2.5L5 11.5V14",
  drop: "M1.5 3.5h13v7h-13zM4 10.5v3M11 11.2a1.3 1.3 0 1 0 .01 0z",
  kept: "M3.5 7.5h9V14h-9zM5.5 7.5V4.5a2.5 2.5 0 0 1 5 0v3",
  trailer: "M6.5 9.5l3-3M7.5 4.5l1-1a2.8 2.8 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.8 2.8 0 0 1-4-4l1-1",
  closed: "M8 1.8a6.2 6.2 0 1 0 .01 0zM3.8 3.8l8.4 8.4",
  dismiss: "m4 4 8 8M12 4l-8 8",
  logo: "M2 4.5h3l6 7h3M2 11.5h3l6-7h3",
};

/** @typedef {keyof typeof SHAPES} IconName */

/** @param {IconName} name */
export function icon(name) {
  return h(
    "svg",
    { class: `icon icon-${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" },
    h("path", { d: SHAPES[name] }),
  );
}
