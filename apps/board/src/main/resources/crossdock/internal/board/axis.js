import { h } from "preact";
import { DAY, HOUR, MINUTE } from "./zone.js";

const QUARTER = 15 * MINUTE;
const LEAST_TICK_PIXELS = 56;
const LABEL_PIXELS = 40;

/** Round times on the site's wall clock, so that an hour comes twice or not at all when the clocks change.
 * @param {Zone} zone @param {import("./viewport.js").Viewport} view */
export function ticks(zone, { drawn, scale }) {
  const step = [QUARTER, 2 * QUARTER, HOUR, 2 * HOUR].find((each) => each * scale >= LEAST_TICK_PIXELS) ?? 6 * HOUR;
  const times = [];
  for (let time = Math.ceil(drawn.from / QUARTER) * QUARTER; time < drawn.until; time += QUARTER) {
    if ((time + zone.offset(time)) % step === 0) {
      times.push(time);
    }
  }
  return times;
}

/** @param {Zone} zone @param {import("./viewport.js").Viewport} view @param {number[]} times @param {number | undefined} now */
export function axis(zone, { x, drawn, width }, times, now) {
  const days = [...new Set(times.map((time) => zone.date(time)))].map((date) => {
    const from = zone.nearest(`${date}T00:00`);
    const left = Math.max(0, x(from));
    const until = zone.nearest(`${zone.date(from + 1.5 * DAY)}T00:00`);
    return h(
      "div",
      { class: "axis-day", key: date, style: { left, width: Math.min(width, x(until)) - left } },
      h("span", null, zone.day(from)),
    );
  });
  return h(
    "div",
    { class: "axis", "aria-hidden": "true" },
    days,
    times
      .filter((time) => now === undefined || Math.abs(x(time) - x(now)) > LABEL_PIXELS)
      .map((time) => h("span", { class: "tick", key: time, style: { left: x(time) } }, zone.clock(time))),
    now !== undefined &&
      now > drawn.from &&
      now < drawn.until &&
      h("span", { class: "now-label", style: { left: x(now) } }, zone.clock(now)),
  );
}
