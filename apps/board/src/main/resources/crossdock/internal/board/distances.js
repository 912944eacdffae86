/** @typedef {[from: string, to: string, metres: string]} Cell by the doors' keys */

/** @param {SiteSettings} site @returns {DistanceTable} */
export function tableOf({ doors, distances = [] }) {
  return new Map(
    distances.map((row, from) => [doors[from].id, new Map(row.map((metres, to) => [doors[to].id, String(metres)]))]),
  );
}

/** Empty where there is none. @param {DistanceTable} table @param {string} from @param {string} to */
export function metresOf(table, from, to) {
  return table.get(from)?.get(to) ?? "";
}

/** @param {DistanceTable} table @param {Cell[]} cells @returns {DistanceTable} */
export function withCells(table, cells) {
  const result = new Map(table);
  for (const from of new Set(cells.map(([key]) => key))) {
    result.set(from, new Map(table.get(from)));
  }
  cells.forEach(([from, to, metres]) => result.get(from)?.set(to, metres));
  return result;
}

/** Whether each door has a position of its own. A site that lists its distances need not give any. @param {DoorRow[]} doors */
export function arePlaced(doors) {
  return new Set(doors.map(({ x, y }) => `${Number(x)} ${Number(y)}`)).size === doors.length;
}

/** @param {DoorRow} from @param {DoorRow} to */
export function byPositions(from, to) {
  const metres = Math.abs(Number(from.x) - Number(to.x)) + Math.abs(Number(from.y) - Number(to.y));
  return String(Number(metres.toFixed(6)));
}

/** @param {DoorRow[]} doors @returns {DistanceTable} */
export function tableByPositions(doors) {
  return new Map(doors.map((from) => [from.key, new Map(doors.map((to) => [to.key, byPositions(from, to)]))]));
}

/** The doors that lack a distance to or from one that comes before them, which for an added door is that door alone.
 * @param {Pick<TypedSite, "doors" | "distances">} typed */
export function doorsWithGaps({ doors, distances }) {
  return doors.filter(({ key }, index) =>
    doors.slice(0, index).some((other) => !metresOf(distances, key, other.key) || !metresOf(distances, other.key, key)),
  );
}

/** A gap is filled from the positions, if there are any. @param {TypedSite} typed */
export function matrixOf(typed) {
  const { doors, distances } = typed;
  const [lacking] = arePlaced(doors) ? [] : doorsWithGaps(typed);
  if (lacking) {
    throw new Error(
      `distances: door ${lacking.id} lacks some, and the doors have no positions to take them from. Type or paste them, or copy another door's`,
    );
  }
  return doors.map((from) => doors.map((to) => Number(metresOf(distances, from.key, to.key) || byPositions(from, to))));
}
