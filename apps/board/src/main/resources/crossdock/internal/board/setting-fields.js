import { h } from "preact";
import { field } from "./forms.js";
import { hourly, PRICES } from "./prices.js";
import { menu } from "./ui.js";

/**
 * A setting that is one value.
 * @typedef {object} Setting
 * @property {string} name
 * @property {"costs" | "handling"} [within] the part of the site that has it
 * @property {string} label
 * @property {string} [hint]
 * @property {string} [usual] what the gateway means by leaving it out, where it may also write it
 * @property {boolean} [isList] its value is words, with commas between them
 * @property {[string, string][]} [options] values and their labels
 * @property {import("./forms.js").InputProps} [input]
 */

/** @param {number} min @param {number} max @param {string} placeholder */
const whole = (min, max, placeholder) => /** @type {const} */ ({ type: "number", min, max, placeholder });

/** Those that go with this limit, or with none. @param {Resource} [resource] @returns {Setting[]} */
function prices(resource) {
  return PRICES.filter(({ limit }) => limit === resource).map(({ name, label, hint, empty, step }) => ({
    name,
    within: "costs",
    label,
    hint,
    input: { type: "number", min: 0, step: step ?? "any", required: !empty, placeholder: empty },
  }));
}

/** @type {Setting[]} */
export const BASICS = [
  { name: "id", label: "Name", input: { required: true, placeholder: "As your TMS names it" } },
  { name: "timeZone", label: "Time zone", input: { required: true, list: "zones" } },
  {
    name: "progress",
    label: "Dockings and departures",
    usual: "assumed",
    options: [
      ["assumed", "Are taken to follow the plan"],
      ["reported", "Are reported, here or by events"],
    ],
  },
  {
    name: "transferMinutes",
    label: "Transfer minutes",
    hint: "How long after its truck is unloaded a load is ready to leave.",
    input: whole(0, 1_440, "0"),
  },
  {
    name: "periodMinutes",
    label: "Planning period, in minutes",
    hint: "Stays begin and end on this grid. Choose one that your appointments fit.",
    input: whole(1, 1_440, "5"),
  },
];

/** @type {Setting[]} */
export const COSTS = [
  {
    name: "currency",
    label: "Currency",
    hint: "A label for amounts. Nothing is converted.",
    input: { placeholder: "Such as EUR or $" },
  },
  ...prices(),
];

export const CREW = prices("crew");

/** @type {Setting[]} */
export const FLOOR = [
  {
    name: "floorUnits",
    label: "Pallets that the floor holds",
    hint: "A plan may store more, and then pays for it and says when.",
    input: whole(0, 100_000_000, "No limit"),
  },
  ...prices("floor"),
];

/** @type {Setting[]} */
export const HANDLING = [
  { name: "fixedMinutes", within: "handling", label: "Minutes for each truck", input: whole(0, 10_080, "0") },
  {
    name: "minutesPerUnit",
    within: "handling",
    label: "Minutes for each pallet",
    input: { ...whole(0, 10_080, "0"), step: "any" },
  },
];

/** @type {Setting & {options: [string, string][]}} */
export const TRIAL_ARMS = {
  name: "trialArms",
  label: "A trial compares",
  hint: "First come, first served stands for a dock without a planner.",
  usual: "integrated,sequential",
  isList: true,
  options: [
    ["integrated,sequential", "Integrated and sequential"],
    ["integrated,fcfs", "Integrated and first come, first served"],
    ["sequential,fcfs", "Sequential and first come, first served"],
    ["integrated,sequential,fcfs", "All three"],
  ],
};

/** @type {Setting[]} */
export const PLANNING = [
  {
    name: "noticeMinutes",
    label: "Short notice, in minutes",
    hint: "A truck that docks this soon is moved only if that saves its price.",
    usual: "60",
    input: whole(0, 10_080, "60"),
  },
  {
    name: "calmHours",
    label: "Calm, in hours",
    hint: "Once a plan has settled, later trucks too move only if that pays: half the price this long past short notice. With 0 they move freely.",
    usual: "2",
    input: whole(0, 9_600, "2"),
  },
  {
    name: "latePercent",
    label: "Trucks that come late, in per cent",
    hint: "The plan then leaves room at a door after a truck that may run on, and marks the connections at risk.",
    input: whole(0, 100, "None"),
  },
  {
    name: "lateMinutes",
    label: "They are late by, in minutes",
    hint: "On average.",
    input: whole(1, 720, "30"),
  },
  {
    name: "noShowMinutes",
    label: "No-show after, in minutes",
    hint: "Where dockings are reported, a truck that is this long overdue loses its door.",
    input: whole(1, 10_080, "120"),
  },
  {
    name: "planningHours",
    label: "Plan ahead, in hours",
    hint: "Trucks that come later than this get no door yet.",
    input: whole(1, 9_600, "48"),
  },
  {
    name: "policy",
    label: "The dock works by",
    hint: "The integrated path picks times and doors at once, and the sequential one in turn.",
    usual: "best",
    options: [
      ["best", "The cheaper plan"],
      ["integrated", "The integrated plan"],
      ["sequential", "The sequential plan"],
      ["split", "A trial, with another arm each day"],
    ],
  },
  TRIAL_ARMS,
  {
    name: "solveSeconds",
    label: "Seconds to search",
    hint: "After each change. Longer can give a cheaper plan, which then comes later.",
    usual: "2",
    input: { type: "number", min: 0.1, max: 300, step: "any", placeholder: "2" },
  },
  {
    name: "settleSeconds",
    label: "Seconds to settle, at most",
    hint: "After a large change, idle solvers go on improving the plan for up to this long.",
    usual: "600",
    input: whole(0, 3_600, "600"),
  },
  {
    name: "clock",
    label: "The site's clock",
    hint: "A working dock needs the real time. A replay stands still between events.",
    usual: "wall",
    options: [
      ["wall", "Is the real time"],
      ["events", "Follows a replay's events"],
    ],
  },
  {
    name: "periodAnchor",
    label: "Periods count from",
    hint: "Any time at which a period begins. If this is empty, they count from midnight UTC.",
    input: { type: "datetime-local", min: "1970-01-01T00:00", max: "2199-12-31T23:59" },
  },
];

export const SETTINGS = [...BASICS, ...COSTS, ...CREW, ...FLOOR, ...HANDLING, ...PLANNING];

/** The gateway writes a time in the site's zone, and a field holds it without seconds and offset. @param {string} [time] */
export function localPart(time = "") {
  return time.slice(0, 16);
}

/** Each setting as its field holds it. @param {SiteSettings} site @returns {Record<string, string>} */
export function valuesOf(site) {
  /** @type {Record<string, unknown>} */
  const flat = { ...site, ...hourly(site), ...site.handling, periodAnchor: localPart(site.periodAnchor) };
  return Object.fromEntries(SETTINGS.map(({ name, usual }) => [name, String(flat[name] ?? usual ?? "")]));
}

/** Only a value that differs from the site's is written. So a delay by the period stays so, unless it or the period changes.
 * @param {SiteSettings} site @param {Record<string, string>} values @returns {SiteSettings} */
export function withValues(site, values) {
  const before = valuesOf(site);
  const changed = new Set(SETTINGS.map(({ name }) => name).filter((name) => values[name] !== before[name]));
  const result = { ...site, costs: { ...site.costs }, handling: { ...site.handling } };
  if (changed.has("periodMinutes") || changed.has("delayPerHour")) {
    changed.add("delayPerHour");
    delete result.costs.delayPerPeriod;
  }
  for (const { name, within, input, isList } of SETTINGS.filter((setting) => changed.has(setting.name))) {
    const text = values[name].trim() || undefined;
    Object.assign(within ? result[within] : result, {
      [name]: text && input?.type === "number" ? Number(text) : isList ? text?.split(",") : text,
    });
  }
  if (changed.has("latePercent") && result.latePercent === undefined && !changed.has("lateMinutes")) {
    delete result.lateMinutes;
  }
  // A rule that gives no time is no rule.
  return { ...result, handling: Object.values(result.handling).some(Boolean) ? result.handling : undefined };
}

/** A value as a sentence has it. @param {Setting} setting @param {string} value */
export function valueText({ options }, value) {
  return options?.find(([each]) => each === value)?.[1] ?? (value || "empty");
}

/** @param {Setting} setting @param {string} value @param {(value: string) => void} onChange @param {boolean} [readOnly] */
export function settingField({ name, label, hint, options, input }, value, onChange, readOnly) {
  return options
    ? h(
        "label",
        { class: "field" },
        h("span", null, label),
        menu(label, options, value, onChange),
        hint && h("small", null, hint),
      )
    : field(label, name, { ...input, hint, value, readOnly, onInput: (event) => onChange(event.currentTarget.value) });
}
