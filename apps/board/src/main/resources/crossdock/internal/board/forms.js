import { createContext, h } from "preact";
import { useContext, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "./api.js";
import { keepField, restoreFields } from "./drafts.js";
import { labelled, parseFault, placeName } from "./faults.js";
import { report } from "./notices.js";
import { isRepeat, useBusy } from "./ui.js";
import { DAY } from "./zone.js";

/** @typedef {import("preact").JSX.IntrinsicElements["input"] & {hint?: string}} InputProps */

const Faults = createContext(/** @type {Fault[]} */ ([]));

/** A failure that a form shows at this field. @param {string} name @param {string} text @param {number} [index] among those of its name */
export function faultAt(name, text, index = 0) {
  return new Error(`${name}[${index}]: ${text}`);
}

/** What is typed stays, however often the page is drawn again, until the key changes.
 * @param {string} label @param {string} name @param {InputProps} [more] */
export function field(label, name, more = {}) {
  return h(Field, { label, name, more });
}

/** @param {{label: string, name: string, more: InputProps}} props */
function Field({ label, name, more: { hint, ...more } }) {
  const id = useId();
  const fault = useContext(Faults).find(({ input }) => input?.id === id)?.text;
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
  /** @param {HTMLFormElement} form @param {HTMLElement | null} [submitter] the button whose name and value count */
  constructor(form, submitter) {
    this.form = form;
    this.data = new FormData(form, submitter);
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
export function typedList(text) {
  return text
    .split(/[,;|]/)
    .map((word) => word.trim())
    .filter(Boolean);
}

/** Unfolds whatever hides a field. @param {Element} input */
function reveal(input) {
  input.closest("details")?.setAttribute("open", "");
}

/** Where in a form a value of the request was typed: in the field of this name, the index-th if there are several.
 * The label is for a field that shows no faults of its own, or for none.
 * @typedef {(steps: import("./faults.js").Steps, entries: Entries) => {name?: string, index?: number, label?: string} | undefined} Locate */

/** @typedef {{input?: HTMLInputElement, atField: boolean, text: string}} Fault */

/** By default the last word of a fault's place is the name of a field, and its last number says which.
 * @param {HTMLFormElement} form @param {string} line @param {Locate} [locate] @returns {Fault} */
function faultIn(form, line, locate) {
  const { steps, cause } = parseFault(line);
  const { name, index, label } = locate?.(steps, new Entries(form)) ?? {
    name: steps.findLast((step) => typeof step === "string"),
    index: steps.findLast((step) => typeof step === "number"),
  };
  const named = [.../** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[name]"))].filter(
    (each) => each.name === name,
  );
  const input = named.at(named.length > 1 ? (index ?? 0) : 0);
  const atField = input?.matches(".field > input[aria-describedby]") ?? false;
  return { input, atField, text: labelled(atField ? "" : (label ?? input?.ariaLabel ?? placeName(steps)), cause) };
}

/** Marks the fields that cannot show a fault themselves, and takes the user to the first fault.
 * @param {HTMLFormElement} form @param {Fault[]} faults @returns {() => void} takes the marks away */
function pointOut(form, faults) {
  const marked = faults.flatMap(({ input, atField }) => (input && !atField ? input : []));
  marked.forEach((input) => input.setAttribute("aria-invalid", "true"));
  faults.forEach(({ input }) => input && reveal(input));
  const [first] = faults;
  if (first) {
    const list = /** @type {HTMLElement | null} */ (form.querySelector(":scope > .fault"));
    (first.input ?? list)?.focus();
    (first.atField ? first.input?.parentElement : list)?.scrollIntoView({ block: "nearest" });
  }
  return () => marked.forEach((input) => input.removeAttribute("aria-invalid"));
}

/**
 * Runs one submission at a time, and shows why one failed, at the field if it can. What was typed is kept.
 * @param {object} props
 * @param {(entries: Entries) => Promise<unknown>} props.onSubmit
 * @param {() => void} [props.onInput]
 * @param {Locate} [props.locate] for faults that the default does not place
 * @param {string} [props.draft] under this name, what is typed into named fields outlasts the form, until `dropDraft`
 * @param {string} [props.class]
 * @param {Children} [props.children]
 */
export function Form({ onSubmit, onInput, locate, draft, children, ...more }) {
  const [faults, setFaults] = useState(/** @type {Fault[]} */ ([]));
  const [busy, whileBusy] = useBusy();
  const element = useRef(/** @type {HTMLFormElement | null} */ (null));
  const form = () => /** @type {HTMLFormElement} */ (element.current);
  useLayoutEffect(() => (draft === undefined ? undefined : restoreFields(draft, form())));
  useLayoutEffect(() => pointOut(form(), faults), [faults]);
  /** @param {HTMLElement | null} submitter */
  async function run(submitter) {
    const sent = form();
    setFaults([]);
    try {
      await onSubmit(new Entries(sent, submitter));
    } catch (failure) {
      const lines = reasonOf(failure).split("\n");
      // A form that was closed meanwhile has nowhere to show it.
      await (sent.isConnected
        ? setFaults(lines.map((line) => faultIn(sent, line, locate)))
        : report(Promise.reject(failure)));
    }
  }
  const listed = faults.filter(({ atField }) => !atField).map(({ text }) => text);
  return h(
    "form",
    {
      ...more,
      ref: element,
      "aria-busy": busy,
      onSubmit(/** @type {SubmitEvent} */ event) {
        event.preventDefault();
        whileBusy(() => run(event.submitter));
      },
      onClick(/** @type {MouseEvent} */ event) {
        if (isRepeat(event) && /** @type {Element} */ (event.target).closest("[type=submit]")) {
          event.preventDefault();
        }
      },
      onInput(/** @type {Event} */ { target }) {
        if (draft !== undefined) {
          keepField(draft, form(), target);
        }
        onInput?.();
      },
      onInvalidCapture: (/** @type {Event} */ { target }) => reveal(/** @type {Element} */ (target)),
    },
    h(Faults.Provider, { value: faults }, children),
    listed.length > 0 && h("p", { class: "fault", role: "alert", tabIndex: -1 }, listed.join("\n")),
  );
}
