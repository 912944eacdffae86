import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isWithinReach, REACH, retractionsAmong } from "./audit.js";
import { keyOf, useChangeLog, useOlder } from "./change-log.js";
import { deed, takesBack } from "./deeds.js";
import { matcher } from "./dock.js";
import { useDraft } from "./drafts.js";
import { retract } from "./events.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { may } from "./session.js";
import { undoSettings } from "./site-store.js";
import { busyButton, button, card } from "./ui.js";
import { HOUR } from "./zone.js";

const ROWS_PER_STEP = 100;

/**
 * @typedef {object} Row
 * @property {Change} change
 * @property {DockEvent} subject its event, or for a retraction the one at the end of the chain
 * @property {string} done what its subject did
 * @property {string} text
 * @property {Change[]} retractions those of it that stand
 */

/** Who changed what at a site, the newest first, and a way to take each back. @param {{dock: Dock, status: Status, caller: Caller}} props */
export function Changes({ dock, status, caller }) {
  const { site, zone } = dock;
  const log = useChangeLog(site.id, status.revision);
  const { changes, next, trouble, reader } = log;
  const [query, setQuery] = useDraft(`${site.id} changes`, "query", "");
  const [wanted, setWanted] = useState(ROWS_PER_STEP);
  const all = useMemo(() => rowsOf(changes ?? [], zone), [changes, zone.name]);
  const rows = useMemo(() => (query.trim() ? matching(all, query, dock) : all), [all, query, dock]);
  const { searching, searchOn } = useOlder(log, rows.length < wanted);
  function showOlder() {
    setWanted(Math.min(wanted, rows.length) + ROWS_PER_STEP);
    searchOn();
  }

  // A site cannot be without settings.
  const settings = all.filter(
    ({ change, retractions }) => change.event.type === "site-configured" && !retractions.length,
  );
  const indispensable = next === undefined && settings.length === 1 ? settings[0].change : undefined;

  /** @param {Row} row */
  function reversal({ change, subject, done: text, retractions }) {
    const { event } = change;
    const undone = retractions.length > 0;
    const offered =
      (undone ? retractions : [change]).every(isWithinReach) &&
      event.type !== "event-retracted" &&
      change !== indispensable &&
      may(caller, subject.type === "site-configured" ? "admin" : "dispatcher");
    const ids = undone ? retractions.map((each) => each.event.id) : [event.id];
    const [label, done] = undone ? ["Restore", "Restored"] : ["Undo", "Taken back"];
    const [before, saved] = [change.replaced?.site, event.site];
    const reverse = () =>
      before && saved && !undone
        ? undoSettings(site.id, { before, sent: saved, saved }, ids, change === settings[0]?.change)
        : retract(site.id, ids);
    return (
      offered &&
      busyButton(label, () => report(perform(site.id, reverse(), `${done}: ${text}.`)).then(() => reader.readNewer()), {
        "aria-label": `${label}: ${text}`,
      })
    );
  }

  const none = searching ? "Looking…" : next ? "None among the latest changes." : "None is on record.";
  return h(
    "main",
    { class: "page narrow changes" },
    card(
      "Changes",
      h("input", {
        type: "search",
        placeholder: "Truck, carrier, reference or door",
        "aria-label": "Search",
        value: query,
        onInput: (event) => setQuery(event.currentTarget.value),
      }),
      may(caller, "dispatcher") &&
        h("p", { class: "hint" }, `For ${REACH / HOUR} hours, Undo makes the site as if a change had not come.`),
      trouble && h("p", { class: "fault", role: "alert" }, `This list may be out of date. ${trouble}`),
      changes && rows.length === 0 && h("p", { class: "hint" }, none),
      h(
        "ul",
        null,
        rows.slice(0, wanted).map((row) => item(row, zone, reversal(row))),
      ),
      !searching && (next !== undefined || rows.length > wanted) && button("Older changes", showOlder),
    ),
  );
}

/** The steps of a replay's clock are left out: they are many, and nobody's deed. @param {Change[]} changes @param {Zone} zone @returns {Row[]} */
function rowsOf(changes, zone) {
  const retractionsOf = retractionsAmong(changes);
  const events = new Map(changes.map(({ event }) => [event.id, event]));
  const replaced = new Map(changes.map((change) => [change.event.id, change.replaced]));
  return changes
    .filter(({ event }) => event.type !== "clock-advanced")
    .map((change) => {
      const subject = change.retracted ?? change.event;
      const verb = { true: "Took back", false: "Restored", undefined: "Reversed an Undo or a Restore of" };
      const lead = change.retracted ? `${verb[`${takesBack(change, events)}`]}: ` : "";
      const done = deed(subject, zone, replaced.get(subject.id));
      return { change, subject, done, text: lead + done, retractions: retractionsOf(change.event.id) };
    });
}

/** A truck that has left the board is known by its booking in the list. @param {Row[]} rows @param {string} query @param {Dock} dock */
function matching(rows, query, dock) {
  const matches = matcher(query);
  const trucks = [...dock.trucks.values(), ...rows.flatMap(({ subject }) => subject.truck ?? [])];
  const found = new Set(trucks.filter(matches).map(({ id }) => id));
  return rows.filter(({ subject, done }) => {
    const truck = subject.truckId ?? subject.truck?.id ?? "";
    const words =
      (subject.site || subject.type === "crew-changed" || subject.type === "loads-cleared" || subject.loads) && done;
    return found.has(truck) || [truck, subject.door, words].some((id) => id && matches({ id }));
  });
}

/** @param {Row} row @param {Zone} zone @param {Children} action */
function item({ change, text, retractions }, zone, action) {
  const undone = change.event.type === "event-retracted" ? [] : retractions;
  return h(
    "li",
    { key: keyOf(change) },
    h("time", null, zone.when(Date.parse(change.recordedAt))),
    h("span", { class: change.by ? "who" : "who hint" }, change.by ?? "Not signed in"),
    h(
      "span",
      { class: "what" },
      undone.length > 0 ? h("s", null, text) : text,
      undone.map(({ by, recordedAt }) =>
        h("small", null, `Taken back${by ? ` by ${by}` : ""} on ${zone.when(Date.parse(recordedAt))}`),
      ),
    ),
    action,
  );
}
