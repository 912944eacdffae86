import { overlap } from "./spans.js";
import { DAY, iso } from "./zone.js";

/** @type {NonNullable<WeeklyHours["days"]>} */
export const WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** Each time that opening hours or shifts are on within a span, in order of their beginnings. They are not cut to it.
 * @template {WeeklyHours} T @param {T[]} lines @param {Zone} zone @param {Span} span @returns {(Span & {line: T})[]} */
export function occurrences(lines, zone, span) {
  const found = [];
  for (let day = Date.parse(zone.date(span.from)) - DAY; day < span.until + DAY; day += DAY) {
    const weekday = WEEK[(new Date(day).getUTCDay() + 6) % 7];
    for (const line of lines.filter(({ days = WEEK }) => days.includes(weekday))) {
      const lastDay = line.until > line.from ? day : day + DAY;
      found.push({
        line,
        from: zone.nearest(iso(day).slice(0, 11) + line.from),
        until: zone.nearest(iso(lastDay).slice(0, 11) + line.until),
      });
    }
  }
  return found.filter((each) => overlap(each, span)).sort((one, other) => one.from - other.from);
}
