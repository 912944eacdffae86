import { h } from "preact";
import { useMemo } from "preact/hooks";
import { laidOut } from "./door-table.js";
import { perform } from "./outcomes.js";
import { placeOf } from "./places.js";
import { settingsOf } from "./site-draft.js";
import { OWN_ZONE, SiteForm, useSiteDraft } from "./site-form.js";
import { createSite } from "./site-store.js";

/** The form for a site that does not exist yet. @param {{prices: Prices}} props */
export function NewSite({ prices }) {
  const blank = useMemo(() => ({ id: "", timeZone: OWN_ZONE, costs: prices, doors: laidOut() }), [prices]);
  const editor = useSiteDraft("new site", blank);
  async function create() {
    const site = settingsOf(editor.current());
    await perform(site.id, createSite(site), `Site ${site.id} is created.`, { undo: false });
    editor.replace(undefined);
    location.hash = placeOf(site.id);
  }
  return h(SiteForm, { editor, isNew: true, label: "Create the site", onSubmit: create });
}
