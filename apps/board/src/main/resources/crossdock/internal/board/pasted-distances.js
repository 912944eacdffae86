import { count } from "./words.js";

const MOST_METRES = 1_000_000;

/** Such as 1,250, whose mark may stand before decimals or between thousands. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** @typedef {import("./distances.js").Cell} Cell */

/**
 * Reads cells that were copied from a spreadsheet: any doors in any order, with their names along the top and the side,
 * or without names all doors in the site's order. As in a workbook, a distance given one way holds for both.
 * @param {string} text @param {DoorRow[]} doors @returns {Cell[]}
 */
export function readPasted(text, doors) {
  const lines = cellsOf(text);
  const names = doors.map(({ id }) => tidy(id));
  const isBare =
    lines.length === doors.length &&
    lines.every((line) => line.length === doors.length) &&
    /^\d/.test(lines[0][0]) &&
    !lines[0].slice(1).every((cell, index) => names.includes(cell) && cell === lines[index + 1][0]);
  const [top = [], ...rows] = isBare ? [["", ...names], ...lines.map((line, row) => [names[row], ...line])] : lines;
  const columns = top.map((name, column) => (column > 0 && name ? doorNamed(name, doors) : undefined));
  const mark = decimalMark(rows.flatMap((row) => row.slice(1)));
  /** @type {Cell[]} */
  const given = rows.flatMap(([name, ...cells]) => {
    const from = doorNamed(name, doors);
    return cells.flatMap((cell, index) => {
      const to = columns[index + 1];
      if (cell && !to) {
        throw new Error(`The row of door ${from.id} has "${cell}" in a column without a door's name.`);
      }
      return to && cell && cell !== "-"
        ? [/** @type {Cell} */ ([from.key, to.key, metresIn(cell, mark, `From door ${from.id} to ${to.id}`)])]
        : [];
    });
  });
  if (given.length === 0) {
    throw new Error("There are no distances in this. Copy them with the doors' names along the top and the side.");
  }
  return [...given.map(([from, to, metres]) => /** @type {Cell} */ ([to, from, metres])), ...given];
}

/** Without empty rows, and without an empty margin on the left. @param {string} text */
function cellsOf(text) {
  const separator = ["\t", ";"].find((each) => text.includes(each)) ?? ",";
  const outsideQuotes = new RegExp(`${separator}(?=(?:[^"]*"[^"]*")*[^"]*$)`);
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.split(line.includes('"') ? outsideQuotes : separator).map(unquoted))
    .filter((cells) => cells.some(Boolean));
  const margin = Math.min(...lines.map((cells) => cells.findIndex(Boolean)));
  return lines.map((cells) => cells.slice(margin));
}

/** @param {string} cell */
function unquoted(cell) {
  return tidy(cell.replace(/^\s*"(.*)"\s*$/, (_, inner) => inner.replaceAll('""', '"')));
}

/** One form for accents, wide digits and spaces that do not break. @param {string} text */
function tidy(text) {
  return text.normalize("NFKC").trim();
}

/** @param {string} name @param {DoorRow[]} doors */
function doorNamed(name, doors) {
  const door =
    doors.find(({ id }) => tidy(id) === name) ?? doors.find(({ id }) => tidy(id).toLowerCase() === name.toLowerCase());
  if (!door) {
    throw new Error(
      `No door is named "${name}". Copy the doors' names along the top and the side, or else a table of all ${count(doors.length, "door")} in their order.`,
    );
  }
  return door;
}

/** The table's, if the numbers that leave no doubt agree on one. @param {string[]} cells */
function decimalMark(cells) {
  const marks = new Set(cells.flatMap((cell) => (EITHER_WAY.test(cell) ? [] : (/[.,](?=\d+$)/.exec(cell) ?? []))));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** @param {string} cell @param {string | undefined} mark the decimal one @param {string} place */
function metresIn(cell, mark, place) {
  if (!mark && EITHER_WAY.test(cell)) {
    const [decimal, whole] = [Number(cell.replace(",", ".")), cell.replace(/[.,]/, "")];
    throw new Error(`${place}, "${cell}" may be ${decimal} or ${whole} metres. Write it as one of these, or round it.`);
  }
  const grouping = mark ? `[ ${mark === "." ? "," : "."}]` : " ";
  const plain = cell.replace(new RegExp(`(?<=\\d)${grouping}(?=\\d{3}\\b)`, "g"), "").replace(",", ".");
  const metres = /^\d+(\.\d+)?$/.test(plain) ? Number(plain) : Infinity;
  if (metres > MOST_METRES) {
    throw new Error(`${place}, "${cell}" is not a number of metres.`);
  }
  return String(metres);
}
