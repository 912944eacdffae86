import { h } from "preact";
import { whereabouts } from "./dock.js";
import { fixLoad, liftFix } from "./fixed-loads.js";
import { choiceField, Form, numberField, submit } from "./forms.js";
import { lotText } from "./freight.js";
import { briefFullness } from "./fullness.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { busyButton, Dialog } from "./ui.js";
import { count } from "./words.js";

/** @param {Actions} actions @param {string} truckId @param {Take} load */
export function liftButton({ site }, truckId, load) {
  const what = `${count(load.units, "pallet")} ${lotText(load)}`;
  const done = `No longer fixed to ${truckId}: ${what}.`;
  return busyButton("Lift", () => report(perform(site.id, liftFix(site, truckId, load), done)), {
    key: "lift",
    class: "link",
    "aria-label": `Lift ${what} on ${truckId}`,
  });
}

/** Those that go there and can still be loaded, the next to leave first. @param {Dock} dock @param {Move} move @param {number} now
 * @returns {[string, string][]} */
function takersOf(dock, { from, destination = "" }, now) {
  const ready = dock.stays.get(from)?.work.until ?? -Infinity;
  return [...dock.stays.values()]
    .filter((stay) => stay.destinations?.includes(destination) && !stay.loaded)
    .filter((stay) => whereabouts(dock, stay, now) !== "gone")
    .sort((one, other) => one.until - other.until)
    .map((stay) => [
      stay.truck,
      [
        stay.truck,
        `leaves ${dock.zone.when(stay.until, now)}`,
        briefFullness(stay),
        stay.until < ready && "would have to wait",
      ]
        .filter(Boolean)
        .join(" · "),
    ]);
}

/** The move is as it was when the form opened, so that a new plan does not change what is about to be sent.
 * @param {{dock: Dock, move: Move, actions: Actions, onDone: () => void}} props */
export function FixForm({ dock, move, actions, onDone }) {
  const takers = takersOf(dock, move, actions.now);
  /** @param {import("./forms.js").Entries} entries */
  async function onSubmit(entries) {
    const [truckId, units] = [entries.text("taker") ?? "", Number(entries.number("units"))];
    const done = `Fixed to ${truckId}: ${count(units, "pallet")} ${lotText(move)}.`;
    await perform(dock.site.id, fixLoad(dock, move, truckId, units), done);
    onDone();
  }
  return h(
    Dialog,
    { title: `Fix ${count(move.units, "pallet")} ${lotText(move)}`, onClose: onDone },
    takers.length === 0
      ? h("p", { class: "why" }, `No truck that can still be loaded goes to ${move.destination}. Book one first.`)
      : h(
          Form,
          { onSubmit },
          h(
            "div",
            { class: "fields" },
            choiceField("On truck", "taker", takers, move.to),
            numberField("Pallets to fix", "units", move.units, { min: 1, max: move.units, required: true }),
          ),
          h(
            "div",
            { class: "form-end" },
            h("span", { class: "hint" }, "Freight that is only planned on that truck makes way."),
            submit("Fix to the truck"),
          ),
        ),
  );
}
