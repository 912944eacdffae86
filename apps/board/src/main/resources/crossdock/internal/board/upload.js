import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { call, change, reasonOf, route } from "./api.js";
import { useDraft } from "./drafts.js";
import { Form } from "./forms.js";
import { placeOf } from "./places.js";
import { OWN_ZONE } from "./site-form.js";
import { button, card, checkbox } from "./ui.js";
import { chooser, copiesOf, excessOf, formOf, namesOf, NO_FILES } from "./upload-files.js";
import { FORGET, NO_HINTS, queryOf, TRUCKS_ONLY, UploadHints } from "./upload-hints.js";
import { latestImport, tellOutcome } from "./upload-outcome.js";
import { previewCards } from "./upload-preview.js";
import { tally } from "./upload-words.js";
import { count } from "./words.js";

const OVERTAKEN =
  "Someone has changed the site's settings since you chose this file. Its own may undo that, unless you import only the trucks.";

/** @typedef {File[]} Files */

/** The file's settings may replace only those that the user was shown. @param {Preview | undefined} preview
 * @returns {Record<string, string>} */
function asPreviewed(preview) {
  return preview?.tag ? { "If-Match": `"${preview.tag}"` } : { "If-None-Match": "*" };
}

/** How the gateway reads the files, asked again when they, the hints or the site's settings change. It is
 * `overtaken` if those have changed since the files were first read.
 * @param {Files} files @param {string} query @param {Site | undefined} site */
function usePreview(files, query, site) {
  const [read, setRead] = useState(
    /** @type {{files?: Files, key?: string, preview?: Preview, trouble?: string}} */ ({}),
  );
  const key = query + JSON.stringify(site);
  useEffect(() => {
    let wanted = true;
    const address = `board/preview?${query}${site ? `&site=${encodeURIComponent(site.id)}` : ""}`;
    if (files.length > 0) {
      call(address, "POST", formOf(files)).then(
        (preview) => wanted && setRead({ files, key, preview }),
        (failure) => wanted && setRead({ files, key, trouble: reasonOf(failure) }),
      );
    } else {
      setRead({});
    }
    return () => (wanted = false);
  }, [files, key]);
  const firstTags = useRef(/** @type {WeakMap<Files, string>} */ (new WeakMap())).current;
  const tag = read.preview?.tag;
  if (read.files && tag && !firstTags.has(read.files)) {
    firstTags.set(read.files, tag);
  }
  const current = read.files === files && read.key === key;
  return {
    preview: files.length > 0 ? read.preview : undefined,
    current,
    trouble: current && read.trouble,
    overtaken: current && firstTags.get(files) !== tag,
  };
}

/** Shows how a file is read, and then imports it. Without a site, the file must bring its own.
 * @param {{site?: Site, configures: boolean, children?: Children}} props `configures` if the user may change a site's
 *   settings. The children are another way to a site, which a file that has one puts out of sight. */
export function Upload({ site, configures, children }) {
  const draft = `upload ${site?.id ?? ""}`;
  const [files, setFiles] = useDraft(draft, "files", NO_FILES);
  const [chosenHints, setHints] = useDraft(draft, "hints", NO_HINTS);
  const [unfit, setUnfit] = useState("");
  const hints = configures ? chosenHints : { ...chosenHints, trucksOnly: true };
  const query = String(queryOf(hints));
  const { preview, current, trouble, overtaken } = usePreview(files, query, site);

  /** @param {Files} chosen @param {Files} [kept] those of other names stay */
  async function take(chosen, kept = []) {
    const others = kept.filter(({ name }) => !chosen.some((file) => file.name === name));
    const all = [...others, ...chosen];
    const excess = excessOf(all);
    if (excess) {
      setUnfit(excess);
    } else if (chosen.length > 0) {
      const copies = await copiesOf(chosen);
      setUnfit("");
      setFiles([...others, ...copies]);
      // Choices name their file, and stand as long as that does.
      if (files.some(({ name }) => !all.some((file) => file.name === name))) {
        setHints(NO_HINTS);
      }
    }
  }
  function clear() {
    setFiles(NO_FILES);
    setHints(NO_HINTS);
    setUnfit("");
  }
  async function send() {
    const siteId = String(preview?.siteId);
    const { outcomes = [] } = await change(
      route(siteId, `/import?${query}`),
      "POST",
      formOf(files),
      asPreviewed(preview),
    );
    const whole = tellOutcome(siteId, { name: namesOf(files), outcomes, creates: !preview?.exists });
    // With no site made, there is nowhere else to go and nothing to give up.
    if (site || preview?.exists || outcomes[0]?.outcome !== "rejected") {
      clear();
      location.hash = placeOf(siteId, whole ? "" : "import");
    }
  }

  const hasFiles = files.length > 0;
  const hasSite = preview?.asked.includes(TRUCKS_ONLY) && (site || preview.exists || hints.trucksOnly);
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
            take([...(event.dataTransfer?.files ?? [])]).catch(() => setUnfit("That is not a file that can be read."));
          },
        },
        chooser(hasFiles ? "Choose another file" : "Choose a file", take),
        h("b", null, hasFiles ? namesOf(files) : "or drop it here"),
        Boolean(preview?.tables.length) && chooser("Add a file", (more) => take(more, files)),
        hasFiles && button("Clear", clear),
      ),
      (unfit || trouble) && h("p", { class: "fault", role: "alert" }, unfit || trouble),
      hasSite && trucksOnlyChoice(configures, hints, setHints),
      (hints.forget || preview?.asked.includes(FORGET)) &&
        checkbox("Forget the remembered choices", Boolean(hints.forget), (forget) => setHints({ ...hints, forget })),
      overtaken && preview?.site && h("p", { class: "caution", role: "alert" }, OVERTAKEN),
      hasFiles && h(UploadHints, { key: files[0].name, hints, setHints, asked: preview?.asked ?? [] }),
      hasFiles && !trouble && verdict(current ? preview : undefined, send),
    ),
    preview ? previewCards(preview, hints, setHints) : site && latestImport(site.id),
    children && h("div", { key: "other way", class: "other-way", hidden: Boolean(preview?.siteId) }, children),
  ];
}

/** @param {boolean} configures @param {Hints} hints @param {(hints: Hints) => void} setHints */
function trucksOnlyChoice(configures, hints, setHints) {
  return configures
    ? checkbox("Import only the trucks", Boolean(hints.trucksOnly), (trucksOnly) => setHints({ ...hints, trucksOnly }))
    : h(
        "p",
        { class: "caution" },
        "This file also has doors or settings, which only an admin may change. Only its trucks are imported.",
      );
}

/** @param {Site | undefined} site */
function intro(site) {
  const query = new URLSearchParams({ zone: site?.timeZone ?? OWN_ZONE, whole: String(!site) });
  return h(
    "p",
    null,
    site
      ? "Trucks from a spreadsheet or an appointment export, as CSV or xlsx, or EDI: shipment notices and statuses. "
      : "A workbook with your trucks, doors and prices, or a problem in JSON. ",
    "You see how it is read before anything changes. ",
    h("a", { href: `board/template?${query}`, download: "" }, "Download a filled example"),
  );
}

/** @param {Preview | undefined} preview @param {() => Promise<void>} send */
function verdict(preview, send) {
  const { count: events = 0, trucks = 0, errors = [], movedCount: moved = 0 } = preview ?? {};
  const what = trucks ? count(trucks, "truck") : preview?.site ? "the site" : count(events, "update");
  const ready = events > 0 && errors.length === 0;
  const state = errors.length
    ? "Nothing is imported until the faults below are mended."
    : "There is nothing to import.";
  return h(
    Form,
    { onSubmit: send },
    moved > 0 &&
      h("p", { class: "caution" }, `${count(moved, "truck")} that the site has would move to another day. See below.`),
    h(
      "div",
      { class: "form-end" },
      h("span", { class: "hint", role: "status" }, preview ? (ready ? forecast(preview) : state) : "Reading…"),
      h("button", { type: "submit", disabled: !ready }, ready ? `Import ${what}` : "Import"),
    ),
  );
}

/** @param {Preview} preview */
function forecast({ exists, trucks, bookings }) {
  const unknown = "The site did not say in time which of these it has already.";
  return exists && trucks > 0 && (bookings ? `${tally(bookings)}.` : unknown);
}
