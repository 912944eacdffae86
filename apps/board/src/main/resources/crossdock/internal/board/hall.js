/** Pixels between the two nearest doors, and around the hall for trailers. */
const PITCH = 52;
export const YARD = 112;
const DEPTH = 280;
const LARGEST = 20_000;

/** @typedef {{x: number, y: number, turn: number}} Place `turn` is in degrees, and 0 for a door whose trailer stands above it */

/** Doors in pixels. Length and depth have their own scales, as a hall is many times longer than deep.
 * @param {Door[]} doors @param {number} room the width that there is */
export function layOut(doors, room) {
  const distinct = new Set(doors.map((door) => `${door.x} ${door.y}`)).size === doors.length;
  const perWall = Math.ceil(doors.length / 2);
  // A site that lists its distances need not place its doors.
  let points = distinct
    ? doors.map(({ x, y }) => ({ x, y }))
    : doors.map((_, index) => ({ x: index % perWall, y: Math.floor(index / perWall) }));
  if (
    range(points.map(({ y }) => y)) > range(points.map(({ x }) => x)) &&
    new Set(points.map(({ x }) => x)).size <= 2
  ) {
    points = points.map(({ x, y }) => ({ x: y, y: x }));
  }
  const ys = points.map(({ y }) => y);
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const hasEnds = ys.some((y) => y !== top && y !== bottom);
  const side = hasEnds ? YARD : 16;
  const walls = [top, bottom].map((wall) => points.filter(({ y }) => y === wall).map(({ x }) => x));
  const along = spread(
    points.map(({ x }) => x),
    Math.min(...walls.map(leastGap)),
    room - 2 * side - PITCH,
  );
  const deep = spread(ys, leastGap(ys), DEPTH);
  const length = along.size + PITCH;
  /** @type {Place[]} */
  const places = points.map(({ x, y }) => {
    const place = { x: side + PITCH / 2 + along.at(x), y: YARD + (top === bottom ? 0 : deep.at(y)) };
    if (y === top || y === bottom) {
      return { ...place, turn: y === top ? 0 : 180 };
    }
    return along.at(x) < along.size / 2
      ? { x: side, y: place.y, turn: -90 }
      : { x: side + length, y: place.y, turn: 90 };
  });
  return {
    places,
    x: side,
    length,
    depth: deep.size,
    width: length + 2 * side,
    height: deep.size + YARD + (top === bottom ? 16 : YARD),
    oneWall: top === bottom,
  };
}

/** @param {number[]} values */
function range(values) {
  return Math.max(...values) - Math.min(...values);
}

/** @param {number[]} values */
function leastGap(values) {
  const sorted = [...new Set(values)].sort((one, other) => one - other);
  return Math.min(...sorted.slice(1).map((value, index) => value - sorted[index]));
}

/** @param {number[]} values @param {number} gap the least that must stay a pitch wide @param {number} leastSize */
function spread(values, gap, leastSize) {
  const [first, extent] = [Math.min(...values), range(values)];
  const size = Math.min(Math.max(LARGEST, values.length * PITCH), Math.max(leastSize, (extent / gap) * PITCH));
  return { size, at: (/** @type {number} */ value) => (extent === 0 ? size / 2 : ((value - first) / extent) * size) };
}
