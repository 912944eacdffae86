import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isWithinReach, retractionsAmong } from "./audit.js";
import { useChangeLog, useOlder } from "./change-log.js";
import { dropDraft } from "./drafts.js";
import { retract } from "./events.js";
import { choiceField, faultAt, Form, numberField, submit, timeField } from "./forms.js";
import { perform } from "./outcomes.js";
import { spanOf } from "./spans.js";
import { button, Dialog, table } from "./ui.js";
import { occurrences } from "./weekly.js";
import { moreOrFewer } from "./words.js";
import { HOUR, iso } from "./zone.js";

const USUAL_LENGTH = 8 * HOUR;

/** @typedef {{dock: Dock, actions: Actions, revision: number, onClose: () => void}} CrewProps */

/** More or fewer workers for a span, and the changes that are in force. @param {CrewProps} props */
export function Crew(props) {
  return h(Dialog, { title: "Change the crew", onClose: props.onClose }, h(CrewForm, props), h(InForce, props));
}

/** The end of the shift that is on, as someone who is ill is away until then. @param {Dock} dock @param {number} now */
function usualEnd({ site, zone }, now) {
  const ends = occurrences(site.shifts ?? [], zone, { from: now, until: now + 1 }).map(({ until }) => until);
  return ends.length > 0 ? Math.min(...ends) : now + USUAL_LENGTH;
}

/** @param {CrewProps} props */
function CrewForm({ dock, actions, onClose }) {
  const { site, zone } = dock;
  const draft = `${site.id} crew`;
  const [openedAt] = useState(actions.now);
  /** @param {import("./forms.js").Entries} entries */
  async function onSubmit(entries) {
    const [from, until] = ["from", "until"].map((name) => Number(entries.time(name, zone)));
    if (until <= from) {
      throw faultAt("until", "The change must end after it begins.");
    }
    if (until <= actions.now) {
      throw faultAt("until", "The change would be over already.");
    }
    const workers = Number(entries.number("workers")) * Number(entries.number("sign"));
    const sending = actions.send("crew-changed", { from: iso(from), until: iso(until), workers });
    await perform(site.id, sending, `The crew has ${changeText(zone, { from, until, workers }, actions.now)}.`);
    dropDraft(draft);
    onClose();
  }
  return h(
    Form,
    { draft, onSubmit },
    h(
      "div",
      { class: "fields" },
      choiceField("Change", "sign", [
        ["-1", "Fewer workers"],
        ["1", "More workers"],
      ]),
      numberField("How many", "workers", 1, { min: 1, max: 10_000, required: true, autofocus: true }),
      timeField("From", "from", zone, openedAt),
      timeField("Until", "until", zone, usualEnd(dock, openedAt)),
    ),
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint" }, "Changes add up. For a lasting one, change the shifts under Settings."),
      submit("Change the crew"),
    ),
  );
}

/** @param {Zone} zone @param {Span & {workers: number}} change @param {number} now */
function changeText(zone, change, now) {
  return `${moreOrFewer(change.workers)}, ${zone.span(change, now)}`;
}

/** Those that came by event and have not been taken back. An event that was sent twice counts once. @param {Change[]} changes */
function standing(changes) {
  const retractionsOf = retractionsAmong(changes);
  const own = changes.filter(({ event }) => event.type === "crew-changed" && retractionsOf(event.id).length === 0);
  return [...new Map(own.map((change) => [change.event.id, change])).values()].map((change) => {
    const { from, at, until, workers = 0 } = change.event;
    return { ...spanOf({ from: from ?? at ?? change.recordedAt, until }), workers, change };
  });
}

/** The site's settings have some, and only its audit has the others. @param {CrewProps} props */
function InForce({ dock, actions, revision, onClose }) {
  const { site, zone } = dock;
  const log = useChangeLog(site.id, revision, "crew-changed");
  const { searching, searchOn } = useOlder(log, true);
  const sent = useMemo(() => standing(log.changes ?? []), [log.changes]);
  const set = (site.crewChanges ?? []).map((each) => ({ ...each, ...spanOf(each), change: undefined }));
  const rows = [...sent, ...set].filter(({ until }) => until > actions.now).sort((one, other) => one.from - other.from);

  /** The notice would lie behind the dialog. @param {import("./forms.js").Entries} entries */
  async function undo(entries) {
    const row = sent.find(({ change }) => change.event.id === entries.text("undo"));
    if (row) {
      const done = `Taken back: ${changeText(zone, row, actions.now)}.`;
      await perform(site.id, retract(site.id, [row.change.event.id]), done);
      onClose();
    }
  }
  return h(
    Form,
    { class: "offer", onSubmit: undo },
    h("h3", null, "In force and to come"),
    rows.length > 0 &&
      table(
        ["When", "Crew", "By", ">"],
        rows.map(({ change, ...row }) => [
          zone.span(row, actions.now),
          moreOrFewer(row.workers),
          change ? (change.by ?? "Not signed in") : "The site's settings",
          change &&
            isWithinReach(change) &&
            h(
              "button",
              {
                type: "submit",
                class: "secondary",
                name: "undo",
                value: change.event.id,
                "aria-label": `Undo: ${changeText(zone, row, actions.now)}`,
              },
              "Undo",
            ),
        ]),
      ),
    log.trouble && h("p", { class: "fault", role: "alert" }, `This list may be out of date. ${log.trouble}`),
    h(
      "p",
      { class: "hint" },
      searching || !log.changes
        ? "Looking…"
        : log.next === undefined
          ? rows.length === 0 && "None: the crew is that of the shifts."
          : [
              "Changes that were made long ago may be missing. ",
              button("Look further back", searchOn, { class: "link" }),
            ],
    ),
  );
}
