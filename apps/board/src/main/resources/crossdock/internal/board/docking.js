import { h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { occupantOf } from "./dock.js";
import { choiceField, Form, submit } from "./forms.js";
import { report } from "./notices.js";
import { isConflict, perform } from "./outcomes.js";
import { busyButton, button } from "./ui.js";
import { sentence } from "./words.js";

/** Each door, with the other truck that is reported at it. @param {Dock} dock @param {string} truckId @returns {[string, string][]} */
export function doorChoices(dock, truckId) {
  return dock.site.doors.map(({ id, mode }) => {
    const other = occupantOf(dock, id, truckId);
    return [id, `${id} (${mode}${other ? `, has ${other}` : ""})`];
  });
}

/** Reports a docking, and first asks if that would end another truck's stay. @param {import("./truck-actions.js").TruckFormProps} props */
export function DockingForm({ dock, truck, actions, draft, onDone }) {
  const truckId = truck.id;
  const [planned] = useState(dock.stays.get(truckId)?.door);
  const [doubt, setDoubt] = useState(/** @type {{door: string, reason: string} | undefined} */ (undefined));
  const question = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => question.current?.focus(), [doubt]);

  /** @param {string} door @param {true} [ifFree] */
  function send(door, ifFree) {
    const sending = actions.send("truck-docked", { truckId, door, ifFree });
    return perform(dock.site.id, sending, `${truckId} has docked at ${door}.`).then(onDone);
  }
  /** @param {import("./forms.js").Entries} entries */
  async function onSubmit(entries) {
    const door = entries.text("door") ?? "";
    const other = occupantOf(dock, door, truckId);
    if (other) {
      return setDoubt({ door, reason: `${other} is docked at ${door}.` });
    }
    return send(door, true).catch((failure) => {
      if (!isConflict(failure) || !entries.form.isConnected) {
        throw failure;
      }
      setDoubt({ door, reason: sentence(failure.message) });
    });
  }
  return h(
    Form,
    { class: "inline", draft, onSubmit, onInput: () => setDoubt(undefined) },
    truck.dockedAt &&
      h(
        "p",
        null,
        `This replaces the docking at ${truck.door}, and counts from now. To keep its time, use Correct a report.`,
      ),
    choiceField("At door", "door", doorChoices(dock, truckId), planned),
    doubt
      ? h(
          "div",
          { class: "why question", role: "alert", tabIndex: -1, ref: question },
          h("b", null, doubt.reason),
          `If ${truckId} docks there, that truck counts as having left. Has it?`,
          button("No, choose another door", () => {
            question.current?.closest("form")?.querySelector("select")?.focus();
            setDoubt(undefined);
          }),
          busyButton(`Yes, dock at ${doubt.door}`, () => report(send(doubt.door))),
        )
      : submit("Confirm"),
  );
}
