import { h } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "./answers.js";
import { call } from "./api.js";
import { ANY_DATES, dateRange } from "./date-range.js";
import { useDraft } from "./drafts.js";
import { Form, numberField, submit } from "./forms.js";
import { report } from "./notices.js";
import { placeOf } from "./places.js";
import { studyView } from "./study-views.js";
import { busyButton, card, segments, trouble as fault, waiting } from "./ui.js";
import { columnsCard } from "./upload-columns.js";
import { NO_HINTS, queryOf, UploadHints } from "./upload-hints.js";
import { chooser, copiesOf, formOf, namesOf, NO_FILES } from "./upload-files.js";
import { whatIfFields, whatIfOf } from "./what-if.js";

const POLL_MILLIS = 700;
const MOST_FAULTS = 8;

/** @typedef {"file" | "recorded" | "booked"} Source */
/** @typedef {Pick<Preview, "errors" | "notes" | "asked" | "tables"> & {studyId?: string}} Start */

const KINDS = {
  review: {
    title: "Review a gate log",
    intro:
      "It prices what really happened, and replays those days under each strategy, knowing only what was known then.",
    action: "Review",
  },
  advice: {
    title: "Ask for advice",
    intro:
      "It finds which doors to make flexible, the crew for each shift, and what doors, floor and more trucks would do.",
    action: "Advise",
  },
  "what-if": { title: "What if", intro: "It plans the same days with and without your change.", action: "Try it" },
};
const SOURCES = { file: "A file", recorded: "This site's past days", booked: "The trucks booked now" };

/** @param {string} siteId @param {string} [rest] */
function studyRoute(siteId, rest = "") {
  return `board/studies/${encodeURIComponent(siteId)}${rest}`;
}

/** Asks a question about a copy of the site. The address names the study, so a reload or a link finds it again.
 * @param {{site: Site, kind: keyof typeof KINDS, studyId?: string, children?: Children}} props */
export function StudyPage({ site, kind, studyId, children }) {
  return h(
    "main",
    { class: "page study" },
    h("div", { class: "toolbar" }, children),
    h("div", { class: "question", hidden: Boolean(studyId) }, h(Question, { key: kind, site, kind })),
    studyId && h(Progress, { key: studyId, site, kind, studyId }),
  );
}

/** @param {{site: Site, kind: keyof typeof KINDS}} props */
function Question({ site, kind }) {
  const draft = `study ${site.id}`;
  const [files, setFiles] = useDraft(draft, "files", NO_FILES);
  const [hints, setHints] = useDraft(draft, "hints", NO_HINTS);
  const [dates, setDates] = useDraft(draft, "dates", ANY_DATES);
  const [wanted, setSource] = useDraft(draft, "source", /** @type {Source} */ ("file"));
  const [read, setRead] = useState(/** @type {Start | undefined} */ (undefined));
  const sources = kind === "review" ? { file: SOURCES.file, recorded: SOURCES.recorded } : SOURCES;
  const source = wanted in sources ? wanted : "file";

  /** @param {File[]} chosen */
  async function take(chosen) {
    setFiles(await copiesOf(chosen));
    setHints(NO_HINTS);
    setRead(undefined);
  }
  /** @param {import("./forms.js").Entries} entries */
  async function ask(entries) {
    if (source === "file" && files.length === 0) {
      throw new Error("Choose a file first.");
    }
    const form = formOf(source === "file" ? files : []);
    const whatIf = kind === "what-if" ? whatIfOf(entries) : undefined;
    const [from, until] = [dates.from || undefined, dates.until || undefined];
    form.append("question", JSON.stringify({ kind, source, from, until, whatIf, wagePerHour: entries.number("wage") }));
    /** @type {Start} */
    const start = await call(studyRoute(site.id, `?${queryOf(hints)}`), "POST", form);
    setRead(start);
    if (start.studyId === undefined) {
      const more = start.errors.length - MOST_FAULTS;
      throw new Error([...start.errors.slice(0, MOST_FAULTS), ...(more > 0 ? [`and ${more} more`] : [])].join("\n"));
    }
    notesOf.set(start.studyId, start.notes);
    location.hash = placeOf(site.id, kind, start.studyId);
  }
  return [
    card(
      KINDS[kind].title,
      h("p", null, KINDS[kind].intro, " It uses this site's doors and prices, and never touches the live plan."),
      h(
        "div",
        { class: "toolbar" },
        segments("Days", /** @type {Record<Source, string>} */ (sources), source, setSource),
        source !== "booked" && dateRange(dates, setDates),
        source === "recorded" && h("span", { class: "hint" }, "Without dates, the last seven days."),
      ),
      source === "file" && [
        h(
          "div",
          { class: "drop-zone" },
          chooser(files.length ? "Choose another file" : "Choose a file", (chosen) => report(take(chosen))),
          h("b", null, files.length ? namesOf(files) : "CSV or xlsx, with Gate in, Door, Docked and Gate out"),
        ),
        files.length > 0 && h(UploadHints, { key: files[0].name, hints, setHints, asked: read?.asked ?? [] }),
      ],
      h(
        Form,
        { onSubmit: ask },
        kind === "what-if" && whatIfFields(site),
        kind !== "review" &&
          h(
            "div",
            { class: "fields" },
            numberField("A worker's wage, an hour", "wage", undefined, {
              step: "any",
              placeholder: "Two thirds of an extra worker",
            }),
          ),
        h("div", { class: "form-end" }, submit(KINDS[kind].action)),
      ),
    ),
    source === "file" && read && [notesCard(read.notes), read.tables.map((each) => columnsCard(each, hints, setHints))],
  ];
}

/** By study, how this page was told that its file is read. @type {Map<string, string[]>} */
const notesOf = new Map();

/** @param {string[]} notes */
function notesCard(notes) {
  return (
    notes.length > 0 &&
    card(
      "How the file is read",
      h(
        "ul",
        { class: "assumptions" },
        notes.map((note) => h("li", null, note)),
      ),
    )
  );
}

/** @param {{site: Site, kind: keyof typeof KINDS, studyId: string}} props */
function Progress({ site, kind, studyId }) {
  const address = studyRoute(site.id, `/${encodeURIComponent(studyId)}`);
  const [ended, setEnded] = useState(/** @type {Finding | undefined} */ (undefined));
  const back = h("a", { class: "button", href: placeOf(site.id, kind) }, "Change the question");
  if (!ended) {
    return h(Waiting, { address, back, onEnd: setEnded });
  }
  return [
    h(
      "div",
      { class: "toolbar" },
      back,
      ended.answer && h("a", { class: "button", download: "", href: `${address}/report.html` }, "Download the report"),
    ),
    ended.answer ? [studyView(ended.answer), notesCard(notesOf.get(studyId) ?? [])] : fault(ended.stage),
  ];
}

/** @param {{address: string, back: Children, onEnd: (finding: Finding) => void}} props */
function Waiting({ address, back, onEnd }) {
  /** @type {{answer?: Finding, trouble?: string}} */
  const { answer: finding, trouble } = useAnswer(address, POLL_MILLIS);
  // The news of a study that has just been asked for may reach this gateway a moment after the page asks.
  const [since] = useState(Date.now);
  if (finding?.state === "done" || finding?.state === "failed") {
    onEnd(finding);
  }
  if (!finding) {
    return trouble && Date.now() - since > 4 * POLL_MILLIS
      ? [fault(trouble), h("div", null, back)]
      : waiting("Starting…");
  }
  return card(
    "Working on it",
    h("p", { role: "status" }, `${finding.stage}…`),
    h("progress", { max: 100, value: finding.percent, "aria-label": "Progress" }),
    h("p", { class: "hint" }, "A week of 100 trucks a day takes a minute or two. This address finds it for an hour."),
    fault(trouble),
    h(
      "div",
      null,
      busyButton("Stop", async () => report(call(address, "DELETE"))),
    ),
  );
}
