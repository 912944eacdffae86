import { h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { call, reasonOf, Refusal, route } from "./api.js";
import { Chart } from "./chart.js";
import { ANY_DATES, dateRange, datesQuery } from "./date-range.js";
import { dockOf } from "./dock.js";
import { plainly } from "./faults.js";
import { COLOURS, plannedFinding, realisedFinding } from "./findings.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { resultTable } from "./result-table.js";
import { TRIAL_ARMS } from "./setting-fields.js";
import { SideBySide } from "./side-by-side.js";
import { card, menu, segments, table } from "./ui.js";
import { amount, capital, count, optional, PATHS, percent } from "./words.js";
import { dayName } from "./zone.js";

const POLICIES = { best: "Best of both", integrated: "Integrated", sequential: "Sequential", split: "Split trial" };
const POLICY_EFFECTS = {
  best: "Each round's cheaper plan goes to the dock.",
  integrated: "The integrated plan goes to the dock.",
  sequential: "The sequential plan goes to the dock.",
  split: "Each day goes to one arm by chance, in even blocks, so that realised costs can be compared.",
};

const OMISSIONS = {
  "not-over": "Not over",
  "no-arm": "No",
  "no-pallets": "No pallets",
  unreported: "Too few reports",
  "not-followed": "Plan not followed",
};
/** Days end, and trucks that have left are priced, with no sign in the status. */
const FRESH_MILLIS = 5_000;
const REST_MILLIS = 500;

/** Undefined for a path that has answered no round. @param {string} siteId @param {Path} path @returns {Promise<Plan | undefined>} */
function candidateOf(siteId, path) {
  return call(route(siteId, `/plan?strategy=${path}`)).catch((failure) =>
    failure instanceof Refusal && failure.status === 404 ? undefined : Promise.reject(failure),
  );
}

/** Fetches again whenever the site changes and every few seconds, and never twice at once. It has no figures for dates
 * that failed to load. @param {string} siteId @param {string} query @param {Status} status */
function useComparison(siteId, query, { round, revision, sequence }) {
  const [loaded, setLoaded] = useState(
    /** @type {{key?: string, query?: string, comparison?: Comparison, candidates?: Plan[], trouble?: string}} */ ({}),
  );
  const busy = useRef(false);
  const key = [query, round, revision, sequence, Math.floor(Date.now() / FRESH_MILLIS)].join();
  // It is drawn every second, which also brings a failed fetch round again.
  useEffect(() => {
    if (loaded.key !== key && !busy.current) {
      busy.current = true;
      Promise.all([call(route(siteId, `/comparison${query}`)), ...PATHS.map((path) => candidateOf(siteId, path))])
        .then(
          ([comparison, ...plans]) =>
            setLoaded({ key, query, comparison, candidates: plans.filter((plan) => plan !== undefined) }),
          (failure) =>
            setLoaded({ ...(loaded.query === query && loaded), key: undefined, trouble: plainly(reasonOf(failure)) }),
        )
        .finally(() => setTimeout(() => (busy.current = false), REST_MILLIS));
    }
  });
  return loaded;
}

/** @param {{dock: Dock, fleet: Fleet, actions: Actions, status: Status, switches: boolean}} props */
export function ComparisonPage({ dock, fleet, actions, status, switches }) {
  const { site } = dock;
  const [dates, setDates] = useState(ANY_DATES);
  const query = datesQuery(dates);
  const { comparison, candidates = [], trouble } = useComparison(site.id, query, status);
  const docks = useMemo(() => candidates.map((plan) => dockOf(site, plan, fleet)), [site, candidates, fleet]);
  /** @param {string} arms */
  const compare = (arms) =>
    report(
      perform(
        site.id,
        actions.configure({ trialArms: /** @type {Site["trialArms"]} */ (arms.split(",")) }),
        "The trial has other arms from now on.",
      ),
    );
  /** @param {Policy} policy */
  const switchTo = (policy) =>
    report(perform(site.id, actions.configure({ policy }), `The policy is now: ${POLICIES[policy]}.`));
  return h(
    "main",
    { class: "page comparison" },
    h(
      "div",
      { class: "toolbar" },
      segments("Policy", POLICIES, status.policy, switches ? switchTo : undefined),
      switches &&
        status.policy === "split" &&
        menu(TRIAL_ARMS.label, TRIAL_ARMS.options, String(site.trialArms ?? TRIAL_ARMS.usual), compare),
      h(
        "span",
        { class: "hint" },
        POLICY_EFFECTS[status.policy],
        dock.plan.standsInFor && h("b", null, ` The other path stands in for the ${dock.plan.standsInFor} one.`),
      ),
      dateRange(dates, setDates),
      ["days", "rounds"].map((what) =>
        h(
          "a",
          { class: "button", download: "", href: route(site.id, `/comparison/${what}.csv${query}`) },
          `${capital(what)} as CSV`,
        ),
      ),
    ),
    trouble &&
      h("p", { class: "fault", role: "alert" }, trouble, comparison && " The figures below may be out of date."),
    comparison && [
      h("div", { class: "findings" }, plannedFinding(comparison), realisedFinding(comparison, dock)),
      comparison.recentRounds.length > 0 && latestRounds(comparison.recentRounds, dock, actions.now),
      docks.length > 0 &&
        card(
          "The two paths side by side",
          roundsOf(candidates, status),
          h(SideBySide, { key: docks.length, docks, now: actions.now }),
        ),
      comparison.days.length > 0 && allRounds(comparison, dock),
    ],
  );
}

/** Says what the plans are for, and warns if that is not the same for both. @param {Plan[]} plans @param {Status} status */
function roundsOf(plans, status) {
  const [newer, older] = plans.toSorted((one, other) => Number(other.round) - Number(one.round));
  const since = Number(newer.revision) < status.revision ? " The site has changed since." : "";
  if (older?.round === newer.round) {
    return h("p", { class: "hint" }, `Both plans are from round ${newer.round}.${since}`);
  }
  const absent = PATHS.find((path) => path !== newer.strategy);
  const warning = older
    ? `These plans do not compare. The ${absent} one is from round ${older.round} and the ${newer.strategy} one from round ${newer.round}, so they may be for other trucks and times.`
    : `The ${absent} path has given no plan yet, so there is nothing to compare round ${newer.round} with.`;
  return h("p", { class: "caution" }, warning);
}

/** @param {Round[]} newestFirst @param {Dock} dock @param {number} now */
function latestRounds(newestFirst, { zone, money }, now) {
  const rounds = newestFirst.toReversed();
  const [from, until] = [rounds[0], newestFirst[0]].map((round) => Date.parse(round.siteTime ?? round.closedAt));
  const values = rounds.map(({ saving, sequential }) =>
    saving === null || !sequential?.cost.total ? null : (100 * saving) / sequential.cost.total,
  );
  return card(
    "Latest rounds",
    h(Chart, {
      label: `Planned saving by round, ${zone.span({ from, until }, now)}. A gap is a round whose costs do not compare.`,
      line: true,
      format: percent,
      names: rounds.map((round) => `Round ${round.round}`),
      series: [{ name: "Saving", colour: COLOURS.integrated, values }],
    }),
    h("h3", null, `Round ${newestFirst[0].round}`),
    newestFirst[0].hurried &&
      h(
        "p",
        { class: "caution" },
        "A path had too little time to search, so this round names no winner and counts for no saving.",
      ),
    resultTable(
      PATHS.map((path) => [path, newestFirst[0][path]]),
      money,
    ),
  );
}

/** @param {Comparison} comparison @param {Dock} dock */
function allRounds({ planned: { rounds }, realised, days }, { money }) {
  /** @param {Dockings} dockings */
  const reported = ({ trucks, unreported }) => `${amount(trucks)} of ${amount(trucks + unreported)}`;
  /** @param {RoundSums} sums */
  const counts = (sums) =>
    [
      sums.count,
      sums.integrated.wins,
      sums.sequential.wins,
      sums.ties,
      sums.hurried ?? 0,
      sums.integrated.missed,
      sums.sequential.missed,
      sums.standIns,
    ].map(amount);
  return card(
    "Day by day",
    rounds.pairs > 0 && [
      h(
        "h3",
        null,
        "The mean round",
        h("span", { class: "aside" }, `of ${count(rounds.pairs, "round")} whose costs compare`),
      ),
      resultTable(
        PATHS.map((path) => [path, rounds[path]]),
        money,
        rounds.pairs,
      ),
    ],
    h(
      "div",
      { class: "wide days" },
      table(
        [
          "Day",
          "Policy",
          ">Rounds",
          ">Integrated won",
          ">Sequential won",
          ">Ties",
          ">Hurried",
          ">Integrated missed",
          ">Sequential missed",
          ">Stand-ins",
          ">Planned saving",
          ">Trucks reported",
          ">At planned door",
          ">Realised per pallet",
          "In the trial",
        ],
        [
          [h("b", null, "All"), "", ...counts(rounds), "", reported(realised.dockings), "", "", ""],
          ...days
            .toReversed()
            .map((day) => [
              dayName(day.date) + (day.over ? "" : ", so far"),
              day.arm ? `split: ${day.arm}` : day.policies.join(", "),
              ...counts(day.rounds),
              optional(day.plannedSavingPercent, percent),
              reported(day.dockings),
              optional(day.adherencePercent, percent),
              optional(day.realisedCostPerPallet, money),
              day.leftOut ? OMISSIONS[day.leftOut] : "Yes",
            ]),
        ],
      ),
    ),
  );
}
