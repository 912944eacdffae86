import { useState } from "preact/hooks";
import { inLocalTime } from "./faults.js";
import { button } from "./ui.js";
import { count, PATHS } from "./words.js";
import { DAY } from "./zone.js";

/** One missed round can be a busy moment. */
const DOWN_AFTER_ROUNDS = 2;

/** What needs attention apart from the plan: paths that do not answer, and the past day's rejections until they are dismissed.
 * @param {Dock} dock @param {Status} status @param {Rejection[]} rejections @returns {ConcernGroup[]} */
export function useServiceConcerns({ site, plan, zone }, status, rejections) {
  const key = `dismissed-rejections ${site.id}`;
  const [dismissed, setDismissed] = useState(() => Number(sessionStorage.getItem(key)));
  const fresh = rejections.filter(({ rejectedAt }) => Date.parse(rejectedAt) > Math.max(dismissed, Date.now() - DAY));
  const paths = PATHS.filter((path) => status.missedRounds[path] > 0).map((path) => {
    const missed = status.missedRounds[path];
    const state =
      missed < DOWN_AFTER_ROUNDS
        ? "gave no plan in the last round"
        : `is down: it gave no plan in the last ${count(missed, "round")} or more`;
    return { text: `The ${path} path ${state}.${plan.standsInFor === path ? " The other path stands in." : ""}` };
  });
  function onDismiss() {
    const newest = Date.parse(fresh[0].rejectedAt);
    sessionStorage.setItem(key, String(newest));
    setDismissed(newest);
  }
  return [
    { title: "Planning services", urgent: true, concerns: paths },
    {
      title: "Rejected events",
      urgent: true,
      action: button("Dismiss", onDismiss, { class: "link" }),
      concerns: fresh.map(({ rejectedAt, reason, input }) => ({
        text: `${zone.when(Date.parse(rejectedAt), Date.now())} · ${inLocalTime(reason, zone, Date.parse(status.now))}`,
        detail: input,
      })),
    },
  ];
}
