import { createContext, h } from "preact";
import { useContext, useId, useRef, useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { DAY } from "./zone.js";

/** @typedef {import("preact").JSX.IntrinsicElements["input"] & {hint?: string}} InputProps */

/** The gateway puts a fault after its place in the request, whose last word is the name of a field. */
const PLACED = /^(?:\w+\.)*(\w+): (.+)$/;

/** A form's faults, by the name of the field that shows each. */
const Faults = createContext(/** @type {Map<string, string>} */ (new Map()));

/** A failure that a form shows at this field. @param {string} name @param {string} text */
export function faultAt(name, text) {
  return new Error(`${name}: ${text}`);
}

/** What is typed stays, however often the page is drawn again, until the key changes.
 * @param {string} label @param {string} name @param {InputProps} [more] */
export function field(label, name, more = {}) {
  return h(Field, { label, name, more });
}

/** @param {{label: string, name: string, more: InputProps}} props */
function Field({ label, name, more: { hint, ...more } }) {
  const id = useId();
  const fault = useContext(Faults).get(name);
  return h(
    "div",
    { class: "field" },
    h("label", { for: id }, label),
    h("input", {
      id,
      name,
      autocomplete: "off",
      "aria-invalid": fault !== undefined,
      "aria-describedby": `${id}-notes`,
      ...more,
    }),
    h(
      "div",
      { id: `${id}-notes` },
      fault && h("p", { class: "fault", role: "alert" }, fault),
      hint && h("small", null, hint),
    ),
  );
}

/** @param {string} label @param {string} name @param {number | undefined} value @param {InputProps} [more] */
export function numberField(label, name, value, more = {}) {
  return field(label, name, { type: "number", min: 0, defaultValue: String(value ?? ""), ...more });
}

/** @param {string} label @param {string} name */
export function checkField(label, name) {
  return h("label", null, h("input", { type: "checkbox", name }), ` ${label}`);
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
      throw faultAt(
        name,
        `${text?.replace("T", " ")} ${instants.length ? "comes twice" : "is skipped"} when the clocks change in ${zone.name}. Choose a time outside that hour.`,
      );
    }
    return instants[0];
  }

  /** One long past is a slip in the date. @param {Zone} zone @param {number} now */
  arrival(zone, now) {
    const time = Number(this.time("arrival", zone));
    if (time < now - DAY) {
      throw faultAt("arrival", `The arrival is on ${zone.date(time)}, which is over a day ago. Check the date.`);
    }
    return time;
  }
}

/** It parts them where a spreadsheet's cell is parted. @param {string} text */
export function commaList(text) {
  return text
    .split(/[,;|]/)
    .map((word) => word.trim())
    .filter(Boolean);
}

/** Unfolds whatever hides a field. @param {Element} input */
function reveal(input) {
  input.closest("details")?.setAttribute("open", "");
}

/** Runs one submission at a time, and shows why one failed, at the field if it can. What was typed is kept.
 * @param {{onSubmit: (entries: Entries) => Promise<unknown>, onInput?: () => void, class?: string, children?: Children}} props */
export function Form({ onSubmit, children, ...more }) {
  const [faults, setFaults] = useState(/** @type {Map<string, string>} */ (new Map()));
  const busy = useRef(false);
  /** @param {HTMLFormElement} form @param {string} reason */
  function show(form, reason) {
    const [, name = "", text = ""] = PLACED.exec(reason) ?? [];
    const input = form.querySelector(`.field > input[name="${name}"]`);
    if (input instanceof HTMLInputElement) {
      reveal(input);
      input.focus();
    }
    setFaults(new Map([input ? [name, text] : ["", reason]]));
  }
  /** @param {import("preact").JSX.TargetedSubmitEvent<HTMLFormElement>} event */
  async function run(event) {
    const form = event.currentTarget;
    event.preventDefault();
    if (!busy.current) {
      busy.current = true;
      setFaults(new Map());
      await onSubmit(new Entries(form)).catch((failure) => show(form, reasonOf(failure)));
      busy.current = false;
    }
  }
  const onInvalidCapture = (/** @type {Event} */ { target }) => reveal(/** @type {Element} */ (target));
  return h(
    "form",
    { ...more, onSubmit: run, onInvalidCapture },
    h(Faults.Provider, { value: faults }, children),
    faults.has("") && h("p", { class: "fault", role: "alert" }, faults.get("")),
  );
}
