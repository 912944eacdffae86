import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, route } from "./api.js";
import { Form } from "./forms.js";
import { announce } from "./notices.js";
import { placeOf } from "./places.js";
import { OWN_ZONE } from "./site-form.js";
import { button, card } from "./ui.js";
import { NO_HINTS, queryOf, UploadHints } from "./upload-hints.js";
import { previewCards } from "./upload-preview.js";
import { count } from "./words.js";

const MOST_MEBIBYTES = 15;

/** @typedef {{file?: File, loads?: File}} Files */

/** @param {Files} files */
function formOf(files) {
  const form = new FormData();
  Object.entries(files).forEach(([name, file]) => file && form.append(name, file));
  return form;
}

/** Shows how a file is read, and then imports it. Without a site, the file must bring its own.
 * @param {{site?: Site, children?: Children}} props the children give way to the preview */
export function Upload({ site, children }) {
  const [files, setFiles] = useState(/** @type {Files} */ ({}));
  const [hints, setHints] = useState(NO_HINTS);
  const [trouble, setTrouble] = useState("");
  const [read, setRead] = useState(
    /** @type {{files: Files, hints: Hints, preview: Preview} | undefined} */ (undefined),
  );
  useEffect(() => {
    let wanted = true;
    const query = queryOf(hints);
    if (site) {
      query.set("site", site.id);
    }
    if (files.file) {
      setTrouble("");
      call(`board/preview?${query}`, "POST", formOf(files)).then(
        (preview) => wanted && setRead({ files, hints, preview }),
        (failure) => wanted && setTrouble(reasonOf(failure)),
      );
    }
    return () => (wanted = false);
  }, [files, hints, site?.id]);

  /** It takes a copy, since a browser will not send a file that was saved after it was chosen.
   * @param {keyof Files} part @param {File | undefined} file */
  async function take(part, file) {
    const other = files[part === "file" ? "loads" : "file"]?.size ?? 0;
    if (file && file.size + other > MOST_MEBIBYTES * 2 ** 20) {
      setTrouble(`${file.name} is too large: an upload may have ${MOST_MEBIBYTES} MiB.`);
    } else if (file) {
      const copy = new File([await file.arrayBuffer()], file.name);
      setFiles({ ...files, [part]: copy });
      if (part === "file" && file.name !== files.file?.name) {
        setHints(NO_HINTS);
      }
    }
  }
  function clear() {
    setFiles({});
    setRead(undefined);
    setTrouble("");
  }

  const preview = files.file && read?.preview;
  const current = read?.files === files && read.hints === hints;
  return [
    card(
      site ? "Import a file" : "Start from a file",
      intro(site),
      h(
        "div",
        {
          class: "drop-zone",
          onDragOver: (/** @type {DragEvent} */ event) => event.preventDefault(),
          onDrop: (/** @type {DragEvent} */ event) => {
            event.preventDefault();
            take("file", event.dataTransfer?.files[0]).catch(() => setTrouble("That is not a file that can be read."));
          },
        },
        chooser(files.file ? "Choose another file" : "Choose a file", (file) => take("file", file)),
        h("b", null, files.file?.name ?? "or drop it here"),
        Boolean(files.loads ?? preview?.tables.length) &&
          chooser("Loads from a second file", (file) => take("loads", file)),
        files.loads && h("b", null, files.loads.name),
        files.file && button("Clear", clear),
      ),
      trouble && h("p", { class: "fault", role: "alert" }, trouble),
      files.file && h(UploadHints, { key: files.file.name, hints, setHints, asked: preview?.asked ?? [] }),
      files.file && !trouble && verdict(current ? preview : undefined, files, hints),
    ),
    preview ? previewCards(preview, hints, setHints) : children,
  ];
}

/** @param {Site | undefined} site */
function intro(site) {
  const query = new URLSearchParams({ zone: site?.timeZone ?? OWN_ZONE, whole: String(!site) });
  return h(
    "p",
    null,
    site
      ? "Trucks from a spreadsheet or an appointment export, as CSV or xlsx, or their statuses as EDI 214. "
      : "A workbook with your trucks, doors and prices, or a problem in JSON. ",
    "You see how it is read before anything changes. ",
    h("a", { href: `board/template?${query}`, download: "" }, "Download a filled example"),
  );
}

/** The input is emptied, so that the same file can be chosen again once it is mended.
 * @param {string} label @param {(file: File | undefined) => Promise<void>} onFile */
function chooser(label, onFile) {
  return h(
    "label",
    { class: "button chooser" },
    label,
    h("input", {
      type: "file",
      onChange: ({ currentTarget: input }) => onFile(input.files?.[0]).finally(() => (input.value = "")),
    }),
  );
}

/** @param {Preview | undefined} preview @param {Files} files @param {Hints} hints */
function verdict(preview, files, hints) {
  const { count: events = 0, trucks = 0, errors = [] } = preview ?? {};
  const what = trucks ? count(trucks, "truck") : preview?.site ? "the site" : count(events, "update");
  async function send() {
    const siteId = String(preview?.siteId);
    await call(route(siteId, `/import?${queryOf(hints)}`), "POST", formOf(files));
    announce(`Imported ${what}.`);
    location.hash = placeOf(siteId);
  }
  const ready = events > 0 && errors.length === 0;
  const state = errors.length
    ? "Nothing is imported until the faults below are mended."
    : "There is nothing to import.";
  return h(
    Form,
    { onSubmit: send },
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint", role: "status" }, preview ? !ready && state : "Reading…"),
      h("button", { type: "submit", disabled: !ready }, ready ? `Import ${what}` : "Import"),
    ),
  );
}
