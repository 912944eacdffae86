import { count } from "./words.js";

const MOST_METRES = 1_000_000;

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

/**
 * Reads cells that were copied from a spreadsheet: any doors in any order, with their names along the top and the side,
 * or without names all doors in the site's order. As in a workbook, a distance given one way holds for both.
 * @param {string} text @param {DoorRow[]} doors @returns {Cell[]}
 */
export function readPasted(text, doors) {
  const separator = ["\t", ";"].find((each) => text.includes(each)) ?? ",";
  const lines = text
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .map((line) => line.split(separator).map((cell) => cell.trim()));
  const names = doors.map(({ id }) => id.trim());
  const isBare =
    lines.length === doors.length &&
    lines.every((line) => line.length === doors.length) &&
    /^\d/.test(lines[0][0]) &&
    !lines[0].slice(1).every((cell, index) => names.includes(cell) && cell === lines[index + 1][0]);
  const [top = [], ...rows] = isBare ? [["", ...names], ...lines.map((line, row) => [names[row], ...line])] : lines;
  const columns = top.map((name, column) => (column > 0 && name ? doorNamed(name, doors) : undefined));
  /** @type {Cell[]} */
  const given = rows.flatMap(([name, ...cells]) => {
    const from = doorNamed(name, doors);
    return cells.flatMap((cell, index) => {
      const to = columns[index + 1];
      if (cell && !to) {
        throw new Error(`The row of door ${from.id} has "${cell}" in a column without a door's name.`);
      }
      return to && cell && cell !== "-" ? [/** @type {Cell} */ ([from.key, to.key, metresIn(cell, from, to)])] : [];
    });
  });
  if (given.length === 0) {
    throw new Error("There are no distances in this. Copy them with the doors' names along the top and the side.");
  }
  return [...given.map(([from, to, metres]) => /** @type {Cell} */ ([to, from, metres])), ...given];
}

/** @param {string} name @param {DoorRow[]} doors */
function doorNamed(name, doors) {
  const door =
    doors.find(({ id }) => id.trim() === name) ??
    doors.find(({ id }) => id.trim().toLowerCase() === name.toLowerCase());
  if (!door) {
    throw new Error(
      `No door is named "${name}". Copy the doors' names along the top and the side, or else a table of all ${count(doors.length, "door")} in their order.`,
    );
  }
  return door;
}

/** With a decimal point or comma. @param {string} cell @param {DoorRow} from @param {DoorRow} to */
function metresIn(cell, from, to) {
  const metres = /^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(",", ".")) : Infinity;
  if (metres > MOST_METRES) {
    throw new Error(`From door ${from.id} to ${to.id}, "${cell}" is not a number of metres.`);
  }
  return String(metres);
}
