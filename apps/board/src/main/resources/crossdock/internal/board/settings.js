import { h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { call, route } from "./api.js";
import { refusePassedNames, removedInUse, renamedDoors } from "./door-names.js";
import { checkField } from "./forms.js";
import { announce, planWarnings } from "./notices.js";
import { perform } from "./outcomes.js";
import { changesBetween } from "./site-changes.js";
import { same, settingsOf, typedOf } from "./site-draft.js";
import { SiteForm, useSiteDraft } from "./site-form.js";
import { rebase } from "./site-merge.js";
import { reviseSite } from "./site-store.js";
import { button } from "./ui.js";

/** @typedef {import("./site-merge.js").Clash} Clash */

/** The site as the gateway has it, and a way to read it again: the stream's copy lags a save by up to a second.
 * @param {Site} streamed @returns {[Site, () => Promise<void>]} */
function useFreshSite(streamed) {
  const [site, setSite] = useState(streamed);
  const asked = useRef(0);
  async function refresh() {
    const turn = ++asked.current;
    const fresh = await call(route(streamed.id)).catch(() => streamed);
    setSite((shown) => (turn !== asked.current || same(shown, fresh) ? shown : fresh));
  }
  useEffect(() => void refresh(), [streamed]);
  return [site, refresh];
}

/** A site's settings. Until something is typed they follow the site, and saving then changes only what was typed.
 * @param {{dock: Dock, now: number}} props */
export function Settings({ dock, now }) {
  const [site, refresh] = useFreshSite(dock.site);
  const editor = useSiteDraft(`settings of ${site.id}`, site);
  const { draft, isTouched, current, replace } = editor;
  const [clashes, setClashes] = useState(/** @type {Clash[]} */ ([]));
  const [asked, setAsked] = useState("");
  const inUse = removedInUse(draft, dock, now);
  const others = useMemo(() => changesBetween(draft.base, site), [draft.base, site]);

  /** @param {import("./forms.js").Entries} entries */
  async function save(entries) {
    const begun = current();
    if (same(begun.typed, typedOf(begun.base))) {
      replace(undefined);
      return announce("Nothing has changed.");
    }
    const known = planWarnings();
    let sent = begun;
    const sending = reviseSite(site.id, (latest) => {
      const merged = rebase(current(), latest, ({ id }) => entries.text(id) === "mine");
      const isOpen = merged.clashes.some(({ id }) => !entries.text(id));
      setClashes(isOpen ? merged.clashes : []);
      if (isOpen) {
        throw new Error(
          "clashes: Nothing is saved yet. Where you both changed the same thing, choose what stands, and save again",
        );
      }
      replace((sent = merged.draft));
      refusePassedNames(sent, dock, now);
      const doubt = removedInUse(sent, dock, now);
      if (doubt && !(doubt === asked && entries.text("removal"))) {
        setAsked(doubt);
        throw new Error(
          "removal: Nothing is saved yet. Confirm that the doors in use are to go, or discard your changes",
        );
      }
      return { ...settingsOf(sent), renamedDoors: renamedDoors(sent) };
    });
    await sending;
    const theirs = changesBetween(begun.base, sent.base);
    const also = theirs.length > 0 ? ` They are merged with someone else's changes to: ${theirs.join(", ")}.` : "";
    const outcomes = await perform(site.id, sending, `The settings are saved.${also}`, { known });
    await refresh();
    // What was typed meanwhile, or is not confirmed, stays in the form.
    if (current() === sent && outcomes.every(({ outcome }) => outcome === "applied")) {
      replace(undefined);
    }
  }

  function discard() {
    const dropped = current();
    replace(undefined);
    setClashes([]);
    announce("Your changes are discarded.", { label: "Undo", work: async () => replace(dropped) });
  }

  const news = others.length > 0 ? ` Someone else has since changed: ${others.join(", ")}.` : "";
  return h(
    SiteForm,
    {
      editor,
      label: "Save",
      onSubmit: save,
      end: isTouched && [h("span", { class: "hint" }, `Not saved yet.${news}`), button("Discard", discard)],
    },
    clashes.length > 0 && h(Clashes, { clashes }),
    inUse && inUse === asked && removal(inUse),
  );
}

/** @param {string} inUse */
function removal(inUse) {
  return h(
    "section",
    { key: inUse, class: "card clashes", "aria-label": "Doors in use" },
    h("h2", null, "Doors in use"),
    h("p", null, `Without their doors, these trucks lose their stays and may miss their loads: ${inUse}.`),
    h(
      "p",
      null,
      "To give a door another name, type over its name instead.",
      h("br", null),
      checkField("Remove them all the same", "removal"),
    ),
  );
}

/** @param {{clashes: Clash[]}} props */
function Clashes({ clashes }) {
  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => panel.current?.scrollIntoView({ block: "center" }), [clashes]);
  return h(
    "section",
    { ref: panel, class: "card clashes", "aria-label": "Changed by both of you" },
    h("h2", null, "Changed by both of you"),
    h("p", null, "Someone else has changed these too. All other changes, yours and theirs, will stand."),
    clashes.map(({ id, what, mine, theirs }) =>
      h(
        "fieldset",
        { key: id },
        h("legend", null, what),
        [
          ["mine", `Yours: ${mine}`],
          ["theirs", `Theirs: ${theirs}`],
        ].map(([value, text]) => h("label", null, h("input", { type: "radio", name: id, value }), ` ${text}`)),
      ),
    ),
  );
}
