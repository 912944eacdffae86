import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { busyButton } from "./ui.js";
import { capital, count, pallets } from "./words.js";
import { shortageText, untilCleared } from "./workload.js";

/** Those that are over need no attention. @param {Dock} dock @param {number} [now] @returns {ConcernGroup[]} */
export function shortageConcerns(dock, now) {
  const present = now ?? -Infinity;
  /** @param {Resource} resource @param {string} title @returns {ConcernGroup} */
  function group(resource, title) {
    const shortages = dock.shortages.filter((each) => each.resource === resource && each.until > present);
    const total = shortages.reduce((sum, { cost }) => sum + cost, 0);
    const concerns = shortages.map((shortage) => ({
      place: {
        label: capital(untilCleared(dock.zone, shortage, now)),
        chosen: { shortage, time: Math.max(shortage.from, present) },
      },
      text: `${shortageText(shortage)}: ${dock.money(shortage.cost)}`,
      trucks: shortage.trucks,
    }));
    return { title, urgent: true, concerns, total: total > 0 ? dock.money(total) : undefined };
  }
  return [group("crew", "Short of workers"), group("floor", "Floor over its limit")];
}

/** Takes pallets off the floor. @param {Actions} actions @param {string} label @param {object} fields of the event @param {string} what */
export function clearButton(actions, label, fields, what) {
  const clear = () => report(perform(actions.site.id, actions.send("loads-cleared", fields), `Cleared ${what}.`));
  return busyButton(label, clear, { key: JSON.stringify(fields), class: "link deed", "aria-label": `Clear ${what}` });
}

/** The pallets that lie on the floor until someone clears them. Their trucks may be long gone from the board.
 * @param {Dock} dock @param {number} [now] @param {Actions} [actions] @returns {ConcernGroup} */
export function leftBehindConcerns({ plan, trucks, zone }, now, actions) {
  const all = plan.leftBehind ?? [];
  return {
    title: "Left behind",
    urgent: false,
    total: count(pallets(all), "pallet"),
    action:
      actions &&
      all.length > 1 &&
      clearButton(actions, "Clear all", { all: true }, "all pallets that were left behind"),
    concerns: all.map(({ from, to, units, since }) => {
      const what = `${count(units, "pallet")} from ${from} for ${to}`;
      return {
        text: `${what}, on the floor since ${zone.when(Date.parse(since), now)}`,
        trucks: [from, to].filter((truck) => trucks.has(truck)),
        action: actions && clearButton(actions, "Clear", { truckId: from, to }, what),
      };
    }),
  };
}
