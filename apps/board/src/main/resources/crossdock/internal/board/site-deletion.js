import { h } from "preact";
import { useState } from "preact/hooks";
import { call, route, SITE_DELETED } from "./api.js";
import { faultAt, field, Form, submit } from "./forms.js";
import { button, card, Dialog } from "./ui.js";
import { count } from "./words.js";

/** @param {{dock: Dock}} props */
export function SiteDeletion({ dock }) {
  const siteId = dock.site.id;
  const [asking, ask] = useState(false);

  /** @param {import("./forms.js").Entries} entries */
  async function remove(entries) {
    if (entries.text("id") !== siteId) {
      throw faultAt("id", `That is not ${siteId}, so nothing is deleted.`);
    }
    await call(route(siteId), "DELETE");
    dispatchEvent(new CustomEvent(SITE_DELETED, { detail: siteId }));
  }

  return [
    card(
      "Delete this site",
      h(
        "p",
        null,
        "Its settings, trucks, plan, results, webhooks and drivers' links go, for everyone. This cannot be undone, except from a backup.",
      ),
      h("p", { class: "hint" }, "First stop any system that sends it events. To keep a copy, run: crossdock backup"),
      h(
        "div",
        { class: "form-end" },
        button("Delete the site…", () => ask(true), { class: "alarm" }),
      ),
    ),
    asking &&
      h(
        Dialog,
        { title: `Delete ${siteId}?`, onClose: () => ask(false) },
        h(
          Form,
          { class: "inline", onSubmit: remove },
          h("p", null, `It has ${count(dock.site.doors.length, "door")} and ${count(dock.trucks.size, "truck")}.`),
          field("Type its name to confirm", "id", { required: true, autofocus: true }),
          h(
            "div",
            { class: "form-end" },
            button("Keep it", () => ask(false)),
            submit("Delete it for good"),
          ),
        ),
      ),
  ];
}
