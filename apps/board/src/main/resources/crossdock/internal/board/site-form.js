import { h } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { ClosureTable } from "./closure-table.js";
import { crewChangeTable } from "./crew-change-table.js";
import { DistanceTable } from "./distance-table.js";
import { DOOR_LABELS, DoorTable, HallFields } from "./door-table.js";
import { dropDraft, keptPart, useDraft } from "./drafts.js";
import { Form, submit } from "./forms.js";
import { HoursTable, OPENING_HOURS, SHIFTS } from "./hours-table.js";
import { BASICS, COSTS, CREW, FLOOR, HANDLING, PLANNING, settingField } from "./setting-fields.js";
import { typedOf } from "./site-draft.js";
import { card } from "./ui.js";

export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const ZONES = h(
  "datalist",
  { id: "zones" },
  Intl.supportedValuesOf("timeZone").map((zone) => h("option", { value: zone })),
);

/** What is typed over a site's settings. It outlasts the form. @param {string} name @param {SiteSettings} site @returns {SiteEditor} */
export function useSiteDraft(name, site) {
  const [, keep] = useDraft(name, "site", /** @type {SiteDraft | undefined} */ (undefined));
  const untouched = useMemo(() => ({ base: site, typed: typedOf(site) }), [site]);
  const latest = useRef(untouched);
  latest.current = untouched;
  // A save or an Undo can outlast the form that began it, so this is not read from the form's state.
  const current = () => /** @type {SiteDraft | undefined} */ (keptPart(name, "site")) ?? latest.current;
  /** @param {SiteDraft | undefined} draft */
  function replace(draft) {
    keep(draft);
    if (!draft) {
      dropDraft(name);
    }
  }
  return {
    name,
    draft: current(),
    isTouched: current() !== untouched,
    current,
    replace,
    edit: (changes) => replace({ ...current(), typed: { ...current().typed, ...changes } }),
  };
}

/**
 * All of a site's settings. A new site's has the rarer ones folded away.
 * @param {object} props
 * @param {SiteEditor} props.editor
 * @param {boolean} [props.isNew]
 * @param {string} props.label
 * @param {(entries: import("./forms.js").Entries) => Promise<unknown>} props.onSubmit
 * @param {Children} [props.end] beside the button
 * @param {Children} [props.children] above it
 */
export function SiteForm({ editor, isNew = false, label, onSubmit, end, children }) {
  const { values, doors, crewChanges, listed, distances, pasted } = editor.draft.typed;
  /** @param {import("./setting-fields.js").Setting[]} settings */
  const fields = (settings) =>
    h(
      "div",
      { class: "fields" },
      settings.map((setting) =>
        settingField(
          setting,
          values[setting.name],
          (value) => editor.edit({ values: { ...editor.current().typed.values, [setting.name]: value } }),
          setting.name === "id" && !isNew,
        ),
      ),
    );
  // The page is drawn every second, and these can have thousands of fields.
  const doorTable = useMemo(() => h(DoorTable, { editor }), [doors, listed]);
  const closureTable = useMemo(() => h(ClosureTable, { editor }), [doors]);
  const distanceTable = useMemo(() => h(DistanceTable, { editor }), [doors, listed, distances, pasted]);
  const crewChangeRows = useMemo(() => crewChangeTable(editor), [crewChanges]);
  /** @param {import("./hours-table.js").Kind} kind */
  const hoursTable = (kind) =>
    h(HoursTable, {
      kind,
      lines: editor.draft.typed[kind.name],
      onChange: (lines) => editor.edit({ [kind.name]: lines }),
    });
  const rarer = [
    card(
      "Shifts",
      h("p", { class: "hint" }, "Shifts that overlap add up. Outside all of them there are no workers."),
      hoursTable(SHIFTS),
      fields(CREW),
      crewChangeRows,
    ),
    card("Floor", fields(FLOOR)),
    card(
      "Handling time",
      h("p", { class: "hint" }, "For a truck that has none of its own. Without these, it takes one period."),
      fields(HANDLING),
    ),
    card("Distances", distanceTable),
    card("Opening hours", hoursTable(OPENING_HOURS)),
    card("Planned closures", closureTable),
    card("Planning", fields(PLANNING)),
  ];
  return h(
    Form,
    { class: "site-form", onSubmit, locate: (steps) => locate(steps, editor.current().typed) },
    card("Site", fields(BASICS), ZONES),
    card(
      "Costs",
      h(
        "p",
        { class: "hint" },
        "The plan with the lowest total wins, so only the proportions count.",
        isNew && " These suit a dock that pays in euros or dollars.",
      ),
      fields(COSTS),
    ),
    card("Doors", isNew && h(HallFields, { editor }), doorTable),
    isNew ? h("details", null, h("summary", null, "Shifts, floor, distances, opening hours and more"), rarer) : rarer,
    children,
    h("div", { class: "form-end" }, end, submit(label)),
  );
}

/** @param {import("./faults.js").Steps} steps @param {TypedSite} typed @returns {ReturnType<import("./forms.js").Locate>} */
function locate(steps, { doors }) {
  const [list, row, part, closure, end] = steps[0] === "site" ? steps.slice(1) : steps;
  const index = Number(row);
  const door = doors[index]?.id.trim() || `in row ${index + 1}`;
  switch (list) {
    case "doors":
      if (typeof closure === "number" && part === "closed") {
        const above = doors.slice(0, index).flatMap(({ closed }) => closed).length;
        return { name: `closure-${end}`, index: above + closure, label: `Closure of door ${door}, ${end}` };
      }
      return row === undefined
        ? { label: "Doors" }
        : {
            name: `door-${part}`,
            index,
            label: `Door ${door}, ${DOOR_LABELS[/** @type {keyof typeof DOOR_LABELS} */ (part)]}`,
          };
    case "openingHours":
    case "shifts": {
      const { name, title } = list === "shifts" ? SHIFTS : OPENING_HOURS;
      return row === undefined
        ? { label: title }
        : { name: `${name}-${part}`, index, label: `${title}, line ${index + 1}` };
    }
    case "distances":
      return {
        name: "distances",
        label: typeof part === "number" ? `Distance from ${door} to ${doors[part].id}` : "Distances",
      };
    case "pasted":
      return { name: "pasted", label: "The pasted distances" };
    case "removal":
      return { name: "removal", label: "" };
    case "clashes":
      return { label: "" };
    default:
      return undefined;
  }
}
