import { h } from "preact";
import { useState } from "preact/hooks";
import { dropDraft } from "./drafts.js";
import { faultAt, Form, submit, timeField } from "./forms.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { busyButton, closeButton, facts, table, truckLink } from "./ui.js";
import { capital } from "./words.js";
import { iso } from "./zone.js";

/** @param {{dock: Dock, row: number, now?: number, choose: (chosen: Chosen) => void, actions?: Actions}} props */
export function DoorPanel({ dock, row, now, choose, actions }) {
  const { zone } = dock;
  const door = dock.site.doors[row];
  const [openedAt] = useState(now);
  const draft = JSON.stringify([dock.site.id, "door", door.id]);
  /** @param {Actions} current @param {Span} closure */
  function reopen(current, { from, until }) {
    const span = { from: iso(Math.max(from, current.now)), until: until === Infinity ? undefined : iso(until) };
    const sending = current.lift("door-reopened", { door: door.id, ...span });
    return report(perform(dock.site.id, sending, `Door ${door.id} is open again.`));
  }
  /** @param {Actions} current @param {import("./forms.js").Entries} entries */
  async function close(current, entries) {
    const [from, until] = ["from", "until"].map((name) => entries.time(name, zone));
    if (until !== undefined && until <= Number(from)) {
      throw faultAt("until", "The closure must end after it begins.");
    }
    if (until !== undefined && until <= current.now) {
      throw faultAt("until", "The closure would be over already.");
    }
    const sending = current.send("door-closed", { door: door.id, from: iso(Number(from)), until: until && iso(until) });
    const span = zone.span({ from: Number(from), until: until ?? Infinity }, current.now);
    await perform(dock.site.id, sending, `Door ${door.id} is closed ${span}.`);
    dropDraft(draft);
  }
  return h(
    "section",
    { class: "panel", "aria-label": "Door" },
    h(
      "header",
      null,
      h("h2", null, `Door ${door.id}`),
      closeButton(() => choose({})),
    ),
    facts([
      ["Serves", capital(door.mode)],
      ["Has", door.features?.join(", ")],
    ]),
    dock.closures[row]
      .filter((closure) => closure.until > (now ?? -Infinity))
      .map((closure) =>
        h(
          "p",
          { class: "why" },
          `Closed ${zone.span(closure, now)} `,
          actions && busyButton("Reopen", () => reopen(actions, closure), { class: "link" }),
        ),
      ),
    actions &&
      h(
        Form,
        { class: "inline", draft, onSubmit: (entries) => close(actions, entries) },
        timeField("Close from", "from", zone, openedAt),
        timeField("Until (empty for until reopened)", "until", zone, undefined, false),
        submit("Close door"),
      ),
    dock.byDoor[row].length > 0 &&
      table(
        ["Truck", "At the door"],
        dock.byDoor[row].map((stay) => [truckLink(stay.truck, choose), zone.span(stay, now)]),
      ),
  );
}
