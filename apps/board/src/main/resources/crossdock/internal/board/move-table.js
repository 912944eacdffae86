import { h } from "preact";
import { useState } from "preact/hooks";
import { FixForm, liftButton } from "./fix-form.js";
import { isFreight, lotText, stageOf } from "./freight.js";
import { button, table, truckLink } from "./ui.js";
import { icon } from "./icons.js";
import { count } from "./words.js";

const FIRST_ROWS = 30;

const HOLDS = { fixed: "Fixed", loaded: "Loaded by the plan", reported: "Reported loaded" };

/** @typedef {{dock: Dock, now?: number, choose: (chosen: Chosen) => void, actions?: Actions}} PanelProps */

/** A link if it is on the board. @param {PanelProps} props @param {string} id */
export function truckName({ dock, choose }, id) {
  return dock.trucks.has(id) ? truckLink(id, choose) : id;
}

/** @param {string} destination @param {(chosen: Chosen) => void} choose */
export function destinationLink(destination, choose) {
  return button(destination, () => choose({ destination }), { class: "link" });
}

/**
 * Moves with their ways, and what a dispatcher can do about freight by destination.
 * @param {PanelProps & {heading: string, moves: Move[], lead: (move: Move) => Children, today?: number, more?: Children[][]}} props
 */
export function MoveTable(props) {
  const { dock, now, actions, heading, moves, lead, today, more = [] } = props;
  const [fixing, fix] = useState(/** @type {Move | undefined} */ (undefined));
  const [whole, setWhole] = useState(false);
  /** @param {Move} move */
  function deeds(move) {
    const fixed = move.hold === "fixed";
    return (
      actions &&
      isFreight(move) &&
      stageOf(dock, move, now) !== "aboard" &&
      h(
        "span",
        { class: "row-deeds" },
        button(fixed ? "Change" : "Fix to a truck", () => fix(move), {
          class: "link",
          "aria-label": `${fixed ? "Change" : "Fix"} ${count(move.units, "pallet")} ${lotText(move)}, now on ${move.to ?? "no truck"}`,
        }),
        fixed && liftButton(actions, move.to ?? "", move),
      )
    );
  }
  const rows = moves
    .slice(0, whole ? undefined : FIRST_ROWS)
    .map((move) => [lead(move), [wayOf(dock, move, today), deeds(move)], move.units]);
  return [
    h("div", { class: "moves-table" }, table([heading, "Way", ">Pallets"], [...rows, ...more])),
    rows.length < moves.length && button(`Show all ${moves.length}`, () => setWhole(true), { class: "link" }),
    actions &&
      fixing &&
      h(FixForm, { key: JSON.stringify(fixing), dock, move: fixing, actions, onDone: () => fix(undefined) }),
  ];
}

/** @param {Dock} dock @param {Move} move @param {number} [today] */
function wayOf(dock, move, today) {
  const ways = {
    direct: `${move.fromDoor} → ${move.toDoor}`,
    storage: move.toDoor ? "Through storage" : "Stays in storage",
    stock: "Put away",
  };
  return [
    ways[move.route],
    move.reason && h("small", null, dock.zone.brief(move.reason, today)),
    move.riskPercent && h("small", { class: "hold" }, icon("risk"), ` At risk: ${move.riskPercent}%`),
    move.hold && h("small", { class: "hold" }, HOLDS[move.hold]),
  ];
}
