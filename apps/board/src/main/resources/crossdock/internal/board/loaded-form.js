import { h } from "preact";
import { useRef, useState } from "preact/hooks";
import { Form, numberField, submit } from "./forms.js";
import { lotKey, lotText, ofLot } from "./freight.js";
import { perform } from "./outcomes.js";
import { capital, count, pallets } from "./words.js";

/** A lot with what the truck has of it by the plan or the last report, and the most that it can have.
 * @typedef {Take & {most: number}} Line */

/** All that it could have taken: what is booked on it, and freight for its places that is not reported on another truck.
 * @param {Dock} dock @param {Truck} truck @returns {Line[]} */
function linesOf(dock, { id, destinations = [], loaded }) {
  const takes = loaded ?? (dock.moves.get(id) ?? []).filter(({ toDoor }) => toDoor !== undefined);
  /** @type {Map<string, Line>} */
  const lines = new Map();
  /** @param {Lot} lot @param {number} more */
  function add({ from, destination }, more) {
    const key = lotKey({ from, destination });
    const most = (lines.get(key)?.most ?? 0) + more;
    lines.set(key, { from, destination, units: pallets(ofLot(takes, { from, destination })), most });
  }
  for (const move of dock.plan.moves) {
    if (move.to === id || (destinations.includes(move.destination ?? "") && move.hold !== "reported")) {
      add(move, move.units);
    }
  }
  takes.forEach((take) => add(take, 0));
  return [...lines.values()];
}

/** Reports what an outbound truck really took. It begins with what was so when it opened.
 * @param {import("./truck-actions.js").TruckFormProps} props */
export function LoadedForm({ dock, truck, actions, draft, onDone }) {
  const [lines] = useState(() => linesOf(dock, truck));
  const seen = useRef(JSON.stringify(truck.loaded));
  /** @param {import("./forms.js").Entries} entries */
  async function onSubmit(entries) {
    if (seen.current !== JSON.stringify(truck.loaded)) {
      seen.current = JSON.stringify(truck.loaded);
      throw new Error(
        "Someone has just changed the report of its load, as Loads shows. Send yours again to replace that.",
      );
    }
    const loads = lines
      .map(({ from, destination }) => ({
        from,
        destination,
        units: entries.number(lotKey({ from, destination })) ?? 0,
      }))
      .filter(({ units }) => units > 0);
    const done = `${truck.id} took ${count(pallets(loads), "pallet")}.`;
    await perform(dock.site.id, actions.send("truck-loaded", { truckId: truck.id, loads }), done);
    onDone();
  }
  /** @param {Line} line */
  const fieldOf = (line) =>
    numberField(capital(lotText(line)), lotKey(line), line.units || undefined, {
      max: Math.max(line.most, line.units),
      placeholder: "0",
      hint: `of ${line.most}`,
    });
  const others = lines.filter(({ units }) => units === 0);
  return h(
    Form,
    { class: "inline loaded", draft, onSubmit },
    h("p", null, "The pallets that it really took. Other freight by destination goes on a later truck."),
    lines.filter(({ units }) => units > 0).map(fieldOf),
    others.length > 0 &&
      h("details", null, h("summary", null, `Other loads that it could take (${others.length})`), others.map(fieldOf)),
    submit("Report the load"),
  );
}
