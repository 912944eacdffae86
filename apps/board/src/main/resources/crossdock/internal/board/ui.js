import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { icon } from "./icons.js";

/** @param {Children} label @param {(click: MouseEvent) => void} onClick @param {import("preact").JSX.IntrinsicElements["button"]} [more] */
export function button(label, onClick, more = {}) {
  return h("button", { type: "button", onClick, ...more }, label);
}

/** The second click of a double click. @param {MouseEvent} click */
export function isRepeat(click) {
  return click.detail > 1;
}

/** Whether work is under way, and a way to start some unless it is.
 * @returns {[boolean, (work: () => Promise<unknown>) => void]} */
export function useBusy() {
  const [busy, setBusy] = useState(false);
  const running = useRef(false);
  const mark = (/** @type {boolean} */ now) => setBusy((running.current = now));
  return [
    busy,
    (work) => {
      if (!running.current) {
        mark(true);
        work().finally(() => mark(false));
      }
    },
  ];
}

/** Shows that its work is under way, and takes no click meanwhile. The work reports its own failure.
 * @param {Children} label @param {() => Promise<unknown>} work @param {import("preact").JSX.IntrinsicElements["button"]} [more] */
export function busyButton(label, work, more = {}) {
  return h(BusyButton, { label, work, more });
}

/** It is not disabled, which would take the keyboard's focus from it.
 * @param {{label: Children, work: () => Promise<unknown>, more: import("preact").JSX.IntrinsicElements["button"]}} props */
function BusyButton({ label, work, more }) {
  const [busy, whileBusy] = useBusy();
  return button(label, (click) => isRepeat(click) || more["aria-disabled"] || whileBusy(work), {
    ...more,
    "aria-busy": busy,
  });
}

/** @param {() => void} onClose */
export function closeButton(onClose, label = "Close") {
  return button(icon("dismiss"), onClose, { class: "quiet", "aria-label": label });
}

/** @param {string} id @param {(chosen: Chosen) => void} choose */
export function truckLink(id, choose) {
  return button(id, () => choose({ truck: id }), { class: "link" });
}

/** Buttons of which one is pressed.
 * @template {string} T @param {string} label @param {Record<T, string>} choices @param {T} current @param {(choice: T) => void} [onChoice] absent if it cannot be changed */
export function segments(label, choices, current, onChoice) {
  return h(
    "div",
    { class: "segments", role: "group", "aria-label": label },
    /** @type {T[]} */ (Object.keys(choices)).map((choice) =>
      button(choices[choice], () => onChoice?.(choice), { "aria-pressed": choice === current, disabled: !onChoice }),
    ),
  );
}

/** A heading that begins with ">" is that of numbers. @param {string[]} headings @param {Children[][]} rows */
export function table(headings, rows) {
  const classes = headings.map((heading) => (heading.startsWith(">") ? "number" : undefined));
  return h(
    "table",
    null,
    h(
      "thead",
      null,
      h(
        "tr",
        null,
        headings.map((heading, column) => h("th", { class: classes[column] }, heading.replace(/^>/, ""))),
      ),
    ),
    h(
      "tbody",
      null,
      rows.map((row) =>
        h(
          "tr",
          null,
          row.map((cell, column) => h("td", { class: classes[column] }, cell)),
        ),
      ),
    ),
  );
}

/** Those without a value are left out. @param {[string, Children][]} pairs */
export function facts(pairs) {
  return h(
    "dl",
    { class: "facts" },
    pairs.filter(([, value]) => value).map(([name, value]) => [h("dt", null, name), h("dd", null, value)]),
  );
}

/** @param {string} title @param {...Children} content */
export function card(title, ...content) {
  return h("section", { class: "card", "aria-label": title }, h("h2", null, title), content);
}

/** A few figures in a row. @param {string[][]} figures each with its name, its value and a note */
export function tiles(figures) {
  return h(
    "dl",
    { class: "summary" },
    figures.map(([name, value, note]) =>
      h("div", null, h("dt", null, name), h("dd", null, h("b", null, value), h("small", null, note))),
    ),
  );
}

/** Nothing without a reason. @param {string | undefined} reason */
export function trouble(reason) {
  return reason && h("p", { class: "fault", role: "alert" }, reason);
}

/** @param {...Children} content */
export function masthead(...content) {
  return h("header", { class: "masthead" }, h("span", { class: "brand" }, icon("logo"), "Crossdock"), content);
}

/** In place of a page. @param {string} text */
export function waiting(text) {
  return h("p", { class: "waiting" }, text);
}

/** @param {{title: string, onClose: () => void, children?: Children}} props */
export function Dialog({ title, onClose, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useEffect(() => dialog.current?.showModal(), []);
  return h(
    "dialog",
    { ref: dialog, onClose, "aria-label": title },
    h("header", null, h("h2", null, title), closeButton(onClose)),
    children,
  );
}

/** @template {string} T @param {string} label @param {[T, string][]} options values and their labels
 * @param {T} current @param {(choice: T) => void} onChoice */
export function menu(label, options, current, onChoice) {
  const onChange = (/** @type {Event} */ { target }) =>
    onChoice(options[/** @type {HTMLSelectElement} */ (target).selectedIndex][0]);
  return h(
    "select",
    { "aria-label": label, value: current, onChange },
    options.map(([value, text]) => h("option", { value, key: value }, text)),
  );
}

/** @param {string} label @param {boolean} checked @param {(checked: boolean) => void} onChange */
export function checkbox(label, checked, onChange) {
  return h("label", null, h("input", { type: "checkbox", checked, onChange: () => onChange(!checked) }), ` ${label}`);
}
