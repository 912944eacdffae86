import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { DoorTable, laidOut } from "./door-table.js";
import { choiceField, field, Form, submit } from "./forms.js";
import { card } from "./ui.js";

export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const PRICES = [
  { name: "travelPerUnitMeter", label: "Driving a pallet one metre", usual: 1 },
  { name: "storagePerUnit", label: "Storing a pallet", usual: 80 },
  { name: "delayPerPeriod", label: "Leaving one period late", usual: 300 },
  { name: "missedPerUnit", label: "Leaving a pallet behind", empty: "Never" },
  { name: "changePerTruck", label: "Moving a truck at short notice", empty: "Automatic" },
];

/** The settings that most sites need. It hands over only those.
 * @param {{site?: Site, label: string, onSave: (settings: Site) => Promise<unknown>}} props */
export function SiteForm({ site, label, onSave }) {
  const [doors, setDoors] = useState(site?.doors ?? laidOut());
  // Drawing the table again would undo what is being typed in it, so only its own changes do.
  const doorTable = useMemo(() => h(DoorTable, { doors, onChange: setDoors, isNew: site === undefined }), [doors]);
  /** @param {import("./forms.js").Entries} entries */
  const onSubmit = (entries) =>
    onSave({
      id: entries.text("id") ?? "",
      timeZone: entries.text("timeZone") ?? "",
      periodMinutes: Number(entries.number("periodMinutes")),
      progress: entries.text("progress") === "reported" ? "reported" : "assumed",
      costs: Object.fromEntries(PRICES.map(({ name }) => [name, entries.number(name)])),
      doors,
    });
  return h(
    Form,
    { class: "site-form", onSubmit },
    card(
      "Site",
      h(
        "div",
        { class: "fields" },
        field("Name", "id", {
          required: true,
          readOnly: site !== undefined,
          defaultValue: site?.id,
          placeholder: "As your TMS names it",
        }),
        field("Time zone", "timeZone", { required: true, list: "zones", defaultValue: site?.timeZone ?? OWN_ZONE }),
        field("Planning period, in minutes", "periodMinutes", {
          type: "number",
          min: 1,
          required: true,
          defaultValue: String(site?.periodMinutes ?? 15),
        }),
        choiceField(
          "Dockings and departures",
          "progress",
          [
            ["assumed", "Are taken to follow the plan"],
            ["reported", "Are reported, here or by events"],
          ],
          site?.progress,
        ),
      ),
      h(
        "datalist",
        { id: "zones" },
        Intl.supportedValuesOf("timeZone").map((zone) => h("option", { value: zone })),
      ),
    ),
    card(
      "Costs",
      h("p", { class: "hint" }, "In any one currency. Only their proportions decide the plan."),
      h(
        "div",
        { class: "fields" },
        PRICES.map((price) =>
          field(price.label, price.name, {
            type: "number",
            min: 0,
            step: "any",
            required: !price.empty,
            placeholder: price.empty,
            defaultValue: String((site ? site.costs[price.name] : price.usual) ?? ""),
          }),
        ),
      ),
    ),
    card("Doors", doorTable),
    h("div", { class: "form-end" }, submit(label)),
  );
}
