import { useState } from "preact/hooks";
import { SIGNED_OUT } from "./api.js";

/** What was typed and not yet sent, by draft and then by part. It lasts until the page is left or its user signs out.
 * @type {Map<string, Map<string, unknown>>} */
const drafts = new Map();
addEventListener(SIGNED_OUT, () => drafts.clear());

/** @type {WeakSet<Element>} */
const restored = new WeakSet();

/** @param {string} draft @param {string} part @param {unknown} value */
function keep(draft, part, value) {
  drafts.set(draft, (drafts.get(draft) ?? new Map()).set(part, value));
}

/** @param {string} draft */
export function hasDraft(draft) {
  return drafts.has(draft);
}

/** As it is now, whichever form kept it. @param {string} draft @param {string} part */
export function keptPart(draft, part) {
  return drafts.get(draft)?.get(part);
}

/** Once it is sent or given up. Fields and state that are on the page stay as they are, until their key changes.
 * @param {string} draft */
export function dropDraft(draft) {
  drafts.delete(draft);
}

/** As useState, for what belongs to a form's draft and is not in a named field.
 * @template T @param {string} draft @param {string} part @param {T} initial @returns {[T, (value: T) => void]} */
export function useDraft(draft, part, initial) {
  const kept = drafts.get(draft);
  const [value, setValue] = useState(kept?.has(part) ? /** @type {T} */ (kept.get(part)) : initial);
  return [
    value,
    (next) => {
      keep(draft, part, next);
      setValue(() => next);
    },
  ];
}

/** A form's named fields, each with its name and its turn among those of that name. @param {HTMLFormElement} form */
function fieldsOf(form) {
  /** @type {Map<string, number>} */
  const turns = new Map();
  const fields = /** @type {NodeListOf<HTMLInputElement>} */ (
    form.querySelectorAll(":is(input, select, textarea)[name]:not([type=password], [type=file])")
  );
  return [...fields].map((field) => {
    turns.set(field.name, (turns.get(field.name) ?? 0) + 1);
    return { field, part: `${field.name} ${turns.get(field.name)}` };
  });
}

/** Only what the user has touched is kept, so other fields follow their defaults.
 * @param {string} draft @param {HTMLFormElement} form @param {EventTarget | null} touched */
export function keepField(draft, form, touched) {
  for (const { field, part } of fieldsOf(form).filter(({ field }) => field === touched)) {
    keep(draft, part, field.type === "checkbox" ? field.checked : field.value);
  }
}

/** Fills the fields that are new on the page. @param {string} draft @param {HTMLFormElement} form */
export function restoreFields(draft, form) {
  for (const { field, part } of fieldsOf(form).filter(({ field }) => !restored.has(field))) {
    const value = drafts.get(draft)?.get(part);
    restored.add(field);
    if (value !== undefined) {
      Object.assign(field, typeof value === "boolean" ? { checked: value } : { value });
      field.closest("details")?.setAttribute("open", "");
    }
  }
}
