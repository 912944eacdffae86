import { h } from "preact";
import { useRef, useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { DAY } from "./zone.js";

/** @typedef {import("preact").JSX.IntrinsicElements["input"]} InputProps */

/** What is typed stays, however often the page is drawn again, until the key changes.
 * @param {string} label @param {string} name @param {InputProps} [more] */
export function field(label, name, more = {}) {
  return h("label", { class: "field" }, h("span", null, label), h("input", { name, autocomplete: "off", ...more }));
}

/** @param {string} label @param {string} name @param {Zone} zone @param {number | undefined} time */
export function timeField(label, name, zone, time, required = true) {
  return field(label, name, {
    type: "datetime-local",
    required,
    max: "2199-12-31T23:59",
    defaultValue: time === undefined ? "" : zone.local(time),
  });
}

/** @param {string} label @param {string} name @param {[string, string][]} options values and their labels @param {string} [chosen] */
export function choiceField(label, name, options, chosen) {
  return h(
    "label",
    { class: "field" },
    h("span", null, label),
    h(
      "select",
      { name, "aria-label": label },
      options.map(([value, text]) => h("option", { value, key: value, defaultSelected: value === chosen }, text)),
    ),
  );
}

/** @param {string} label */
export function submit(label) {
  return h("button", { type: "submit" }, label);
}

/** What was typed into a form. */
export class Entries {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.data = new FormData(form);
  }

  /** @param {string} name */
  all(name) {
    return this.data.getAll(name).map((value) => String(value).trim());
  }

  /** @param {string} name */
  text(name) {
    return this.all(name)[0] || undefined;
  }

  /** @param {string} name */
  number(name) {
    return this.text(name) === undefined ? undefined : Number(this.text(name));
  }

  /** @param {string} name @param {Zone} zone */
  time(name, zone) {
    const text = this.text(name);
    const instants = text === undefined ? [undefined] : zone.instants(text);
    if (instants.length !== 1) {
      throw new Error(
        `${text?.replace("T", " ")} ${instants.length ? "comes twice" : "is skipped"} when the clocks change in ${zone.name}. Choose a time outside that hour.`,
      );
    }
    return instants[0];
  }

  /** One long past is a slip in the date. @param {Zone} zone @param {number} now */
  arrival(zone, now) {
    const time = Number(this.time("arrival", zone));
    if (time < now - DAY) {
      throw new Error(`The arrival is on ${zone.date(time)}, which is over a day ago. Check the date.`);
    }
    return time;
  }
}

/** @param {string} text */
export function commaList(text) {
  return text
    .split(",")
    .map((word) => word.trim())
    .filter(Boolean);
}

/** Runs one submission at a time, and shows why one failed. What was typed is kept.
 * @param {{onSubmit: (entries: Entries) => Promise<unknown>, onInput?: () => void, class?: string, children?: Children}} props */
export function Form({ onSubmit, children, ...more }) {
  const [fault, setFault] = useState("");
  const busy = useRef(false);
  /** @param {import("preact").JSX.TargetedSubmitEvent<HTMLFormElement>} event */
  async function run(event) {
    event.preventDefault();
    if (!busy.current) {
      busy.current = true;
      setFault("");
      await onSubmit(new Entries(event.currentTarget)).catch((failure) => setFault(reasonOf(failure)));
      busy.current = false;
    }
  }
  return h("form", { ...more, onSubmit: run }, children, fault && h("p", { class: "fault", role: "alert" }, fault));
}
