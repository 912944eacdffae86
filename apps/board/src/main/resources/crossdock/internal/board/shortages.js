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

/** The pallets that lie on the floor until someone clears them. Their trucks may be long gone from the board.
 * @param {Dock} dock @param {number} [now] @param {Actions} [actions] @returns {ConcernGroup} */
export function leftBehindConcerns({ site, plan, trucks, zone }, now, actions) {
  const all = plan.leftBehind ?? [];
  /** @param {string} label @param {object} fields @param {string} what */
  const clear = (label, fields, what) =>
    actions &&
    busyButton(label, () => report(perform(site.id, actions.send("loads-cleared", fields), `Cleared ${what}.`)), {
      key: JSON.stringify(fields),
      class: "link deed",
      "aria-label": `Clear ${what}`,
    });
  return {
    title: "Left behind",
    urgent: false,
    total: count(pallets(all), "pallet"),
    action: all.length > 1 && clear("Clear all", { all: true }, "all pallets that were left behind"),
    concerns: all.map(({ from, to, units, since }) => {
      const what = `${count(units, "pallet")} from ${from} for ${to}`;
      return {
        text: `${what}, on the floor since ${zone.when(Date.parse(since), now)}`,
        trucks: [from, to].filter((truck) => trucks.has(truck)),
        action: clear("Clear", { truckId: from, to }, what),
      };
    }),
  };
}
