/** Without an end, it lasts for ever. @param {{from: string, until?: string}} written @returns {Span} */
export function spanOf({ from, until }) {
  return { from: Date.parse(from), until: until ? Date.parse(until) : Infinity };
}

/** @param {Span} one @param {Span} other */
export function overlap(one, other) {
  return one.from < other.until && other.from < one.until;
}

/** @param {Span | undefined} span @param {number} time */
export function covers(span, time) {
  return span !== undefined && span.from <= time && time < span.until;
}
