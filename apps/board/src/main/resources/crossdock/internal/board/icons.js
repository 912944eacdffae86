import { h } from "preact";

/** Strokes on a grid of 16. They are drawn here so that they need no font. */
const SHAPES = {
  inbound: "M8 2v8M4.5 6.5 8 10l3.5-3.5M3 13.5h10",
  outbound: "M8 10.5v-8M4.5 6 8 2.5 11.5 6M3 13.5h10",
  late: "M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1",
  overdue: "M8 1.8a6.2 6.2 0 1 0 .01 0zM8 4.5V8l2.5 1.5",
  arrived: "M5 14V2.5h4a3 3 0 0 1 0 6H5",
  docked: "M2 13.5V2.5h12v11M5 13.5V6h6v7.5zM5 9.5h6",
  departed: "m3 8.5 3.5 3.5L13 4.5",
  pinned: "M5.5 2h5M6.5 2v4.5L4 9.5h8L9.5 6.5V2M8 9.5V14.5",
  changed: "M2.5 5.5h10l-2.5-2.5M13.5 10.5h-10l2.5 2.5",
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
