import { money, partsOf } from "./costs.js";
import { isFreight, missedByTruck, truckless } from "./freight.js";
import { tiles } from "./ui.js";
import { amount, count, pallets, percent, strategyName } from "./words.js";

/** A plan in a few figures. @param {Dock} dock */
export function summary(dock) {
  const { plan } = dock;
  const all = pallets(plan.moves.filter((move) => move.route !== "stock"));
  const direct = pallets(plan.moves.filter((move) => move.route === "direct"));
  const stays = plan.assignments.filter(({ truck }) => !dock.bygone.has(truck));
  const inbound = stays.filter((stay) => stay.direction === "inbound").length;
  const later = plan.waiting?.length ? ` · ${plan.waiting.length} later` : "";
  const unplanned = plan.unplanned.length ? ` · ${plan.unplanned.length} unplanned` : "";
  const parts = partsOf(plan.cost).map(([name, value]) => `${name}\u00a0${money(value)}`);
  const proof = plan.status === "optimal" ? "proven optimal" : plan.settled ? "settled" : "best found so far";
  const state =
    plan.settled === false ? `settling: ${count(plan.provisional?.length ?? 0, "truck")} may still move` : proof;
  return tiles([
    ["Trucks", amount(stays.length), `${inbound} in · ${stays.length - inbound} out${later}${unplanned}`],
    ["Late", amount(plan.late?.length ?? 0), count(missedByTruck(dock).length, "missed load")],
    ...(plan.moves.some(isFreight) ? [freight(dock)] : []),
    ["Door to door", all ? percent((100 * direct) / all) : "–", `${count(all - direct, "pallet")} stored`],
    ["Planned cost", dock.money(plan.cost.total), parts.join(" · ")],
    plan.assignments.length === 0
      ? ["Plan", "–", "nothing to plan"]
      : ["Plan", strategyName(plan.strategy), plan.standsInFor ? `stands in for the ${plan.standsInFor} path` : state],
  ]);
}

/** @param {Dock} dock */
function freight(dock) {
  const limited = [...dock.stays.values()].filter((stay) => stay.capacity);
  const room = limited.reduce((sum, stay) => sum + Number(stay.capacity), 0);
  const used = limited.reduce((sum, stay) => sum + Number(stay.units), 0);
  return [
    "No truck",
    count(pallets(truckless(dock)), "pallet"),
    room ? `trucks ${percent((100 * used) / room)} full` : "",
  ];
}
