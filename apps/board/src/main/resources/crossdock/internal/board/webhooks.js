import { h } from "preact";
import { useState } from "preact/hooks";
import { call, route } from "./api.js";
import { field, Form, submit } from "./forms.js";
import { announce, report, warn } from "./notices.js";
import { usePolled } from "./polled.js";
import { shownOnce } from "./secret.js";
import { busyButton, button, card, Dialog, table, trouble } from "./ui.js";
import { count, sentence } from "./words.js";

const READ_MILLIS = 5_000;

/** A site's webhooks, for its admin. @param {{dock: Dock}} props */
export function Webhooks({ dock }) {
  const address = route(dock.site.id, "/webhooks");
  const [{ value, trouble: unread }, refresh] = usePolled(
    () => /** @type {Promise<Webhooks>} */ (call(address)),
    READ_MILLIS,
  );
  const [added, setAdded] = useState(/** @type {{id: string, url: string, secret: string} | undefined} */ (undefined));
  const [doomed, doom] = useState(/** @type {Webhook | undefined} */ (undefined));

  /** @param {import("./forms.js").Entries} entries */
  async function add(entries) {
    setAdded(await call(address, "POST", { url: entries.text("url") }));
    entries.form.reset();
    await refresh();
  }

  /** @param {Webhook} webhook */
  async function test({ id }) {
    const { delivered, status, failure } = await call(`${address}/${id}/test`, "POST");
    if (delivered) {
      announce(`The receiver took the test, and answered ${status}.`);
    } else {
      warn(`The test was not delivered: ${failure}.`);
    }
  }

  /** @param {Webhook} webhook */
  async function remove({ id }) {
    await call(`${address}/${id}`, "DELETE");
    await refresh();
    setAdded((shown) => (shown?.id === id ? undefined : shown));
    doom(undefined);
  }

  const rows = value?.webhooks.map((webhook) => [
    [h("b", { class: "address" }, webhook.url), h("small", null, webhook.types.join(", ") || "All news")],
    stateOf(webhook, dock.zone),
    h(
      "span",
      { class: "row-buttons" },
      busyButton("Test", () => report(test(webhook))),
      button("Remove", () => doom(webhook)),
    ),
  ]);
  return [
    card(
      "Webhooks",
      h(
        "p",
        null,
        "Each gets a signed message when a truck's door or time changes, a truck is called to its door, or a load is missed.",
      ),
      trouble(unread),
      rows &&
        (rows.length > 0 ? table(["Address", "State", ""], rows) : h("p", { class: "hint" }, "This site has none.")),
    ),
    added &&
      card(
        "Its secret",
        h("p", { class: "address" }, `Give this to the receiver at ${added.url} now. It is not shown again.`),
        shownOnce("Secret", added.secret),
      ),
    card(
      "Add a webhook",
      h(
        Form,
        { onSubmit: add },
        field("Address", "url", { type: "url", required: true, placeholder: "https://tms.example.com/hooks/dock" }),
        h("div", { class: "form-end" }, submit("Add")),
      ),
    ),
    doomed &&
      h(
        Dialog,
        { title: "Remove this webhook?", onClose: () => doom(undefined) },
        h(
          Form,
          { onSubmit: () => remove(doomed) },
          h(
            "p",
            { class: "address" },
            `${doomed.url} gets nothing more, not even what still waits for it. Adding it again gives it a new secret.`,
          ),
          h(
            "div",
            { class: "form-end" },
            button("Keep it", () => doom(undefined)),
            submit("Remove it"),
          ),
        ),
      ),
  ];
}

/** @param {Webhook} webhook @param {Zone} zone */
function stateOf({ state, failure, waiting, lastDeliveredAt }, zone) {
  const words = {
    ok: "No failure",
    failing: `Failing: ${sentence(failure ?? "")}`,
    gone: "Stopped: the receiver answered 410. It starts again once it takes a test.",
  };
  const notes = [
    waiting > 0 && `${count(waiting, "message")} waiting`,
    lastDeliveredAt && `Last delivered ${zone.when(Date.parse(lastDeliveredAt), Date.now())}`,
  ];
  return [
    h("span", { class: state === "ok" ? undefined : "ailing" }, words[state]),
    h("small", null, notes.filter(Boolean).join(" · ")),
  ];
}
