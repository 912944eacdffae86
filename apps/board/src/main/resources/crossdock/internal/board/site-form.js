import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { DoorTable, laidOut } from "./door-table.js";
import { choiceField, field, Form, numberField, submit } from "./forms.js";
import { priceFields, typedPrices } from "./prices.js";
import { card } from "./ui.js";

export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The settings that most sites need. It hands over only those.
 * @param {{site?: Site, prices: Prices, label: string, onSave: (settings: SiteSettings) => Promise<unknown>}} props */
export function SiteForm({ site, prices, label, onSave }) {
  const [edited, setDoors] = useState(/** @type {Door[] | undefined} */ (undefined));
  // Until it is edited the table follows the site, so that saving undoes nothing that someone else has changed.
  const doors = edited ?? site?.doors ?? laidOut();
  // Drawing the table again would undo what is being typed in it, so only a change of the doors does.
  const doorTable = useMemo(
    () => h(DoorTable, { doors, onChange: setDoors, isNew: site === undefined }),
    [JSON.stringify(doors)],
  );
  /** @param {import("./forms.js").Entries} entries */
  const onSubmit = (entries) =>
    onSave({
      id: entries.text("id") ?? "",
      timeZone: entries.text("timeZone") ?? "",
      periodMinutes: entries.number("periodMinutes"),
      transferMinutes: entries.number("transferMinutes"),
      currency: entries.text("currency"),
      progress: entries.text("progress") === "reported" ? "reported" : "assumed",
      costs: typedPrices(entries, site),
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
        choiceField(
          "Dockings and departures",
          "progress",
          [
            ["assumed", "Are taken to follow the plan"],
            ["reported", "Are reported, here or by events"],
          ],
          site?.progress,
        ),
        numberField("Transfer minutes", "transferMinutes", site?.transferMinutes, {
          placeholder: "0",
          hint: "How long after its truck is unloaded a load is ready to leave.",
        }),
        numberField("Planning period, in minutes", "periodMinutes", site?.periodMinutes, {
          min: 1,
          placeholder: "5",
          hint: "Stays begin and end on this grid. Choose one that your appointments fit.",
        }),
      ),
      h(
        "datalist",
        { id: "zones" },
        Intl.supportedValuesOf("timeZone").map((zone) => h("option", { value: zone })),
      ),
    ),
    card(
      "Costs",
      h(
        "p",
        { class: "hint" },
        "The plan with the lowest total wins, so only the proportions count.",
        !site && " These suit a dock that pays in euros or dollars.",
      ),
      h(
        "div",
        { class: "fields" },
        field("Currency", "currency", {
          defaultValue: site?.currency ?? "",
          placeholder: "Such as EUR or $",
          hint: "A label for amounts. Nothing is converted.",
        }),
        priceFields(prices),
      ),
    ),
    card("Doors", doorTable),
    h("div", { class: "form-end" }, submit(label)),
  );
}
