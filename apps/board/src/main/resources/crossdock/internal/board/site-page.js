import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Actions } from "./actions.js";
import { route } from "./api.js";
import { Booking } from "./booking.js";
import { Changes } from "./changes.js";
import { ComparisonPage } from "./comparison.js";
import { Crew } from "./crew.js";
import { dockOf } from "./dock.js";
import { useLiveSite } from "./live.js";
import { useSiteNotices } from "./notices.js";
import { PastPage } from "./past.js";
import { placeOf } from "./places.js";
import { ResultsPage } from "./results.js";
import { useServiceConcerns } from "./service-concerns.js";
import { may } from "./session.js";
import { Settings } from "./settings.js";
import { Sheet } from "./sheet.js";
import { SiteDeletion } from "./site-deletion.js";
import { StudyPage } from "./study.js";
import { button, masthead, waiting } from "./ui.js";
import { Upload } from "./upload.js";
import { Webhooks } from "./webhooks.js";
import { WorkList } from "./work-list.js";
import { Workspace } from "./workspace.js";

/** @type {[name: string, label: string, needs: Role][]} */
const TABS = [
  ["", "Board", "viewer"],
  ["results", "Results", "viewer"],
  ["comparison", "Comparison", "viewer"],
  ["sheet", "Door sheet", "viewer"],
  ["work", "Work list", "viewer"],
  ["yard", "Yard", "viewer"],
  ["changes", "Changes", "viewer"],
  ["import", "Import", "dispatcher"],
  ["settings", "Settings", "admin"],
];
/** The pages under Results. */
const LOOKS_BACK = { results: "Figures", past: "Past days", review: "Review", advice: "Advice", "what-if": "What if" };
/** And those under Settings. */
const SETTINGS = { "": "Dock", webhooks: "Webhooks", delete: "Delete" };

const EXPORTS = {
  "plan.xlsx": "Workbook",
  "plan.csv": "Plan as CSV",
  "moves.csv": "Moves as CSV",
  "workload.csv": "Workload as CSV",
};

/** @typedef {import("./live.js").Live} Live */

/** @param {{siteId: string, tab: string, details: string[], controls: Children, caller: Caller}} props */
export function SitePage({ siteId, tab: wanted, details, controls, caller }) {
  const offered = TABS.filter(([, , needs]) => may(caller, needs));
  const looksBack = Object.hasOwn(LOOKS_BACK, wanted);
  const tab = looksBack ? "results" : offered.some(([name]) => name === wanted) ? wanted : "";
  const live = useLiveSite(siteId);
  const { site, plan, fleet, status, staleSince } = live;
  const dock = useMemo(
    () => site && plan && fleet && dockOf(site, plan, fleet, Date.parse(fleet.now)),
    [site, plan, fleet],
  );
  useSiteNotices(
    dock && {
      sequence: dock.plan.sequence ?? 0,
      warnings: dock.plan.warnings.map((text) => dock.zone.brief(text, status && Date.parse(status.now))),
    },
  );
  const tabs = h(
    "nav",
    null,
    offered.map(([name, label]) =>
      h("a", { href: placeOf(siteId, name), "aria-current": name === tab ? "page" : undefined }, label),
    ),
  );
  if (!dock || !status) {
    return [masthead(controls, tabs), waiting((staleSince && live.trouble) || "Waiting for the plan…")];
  }
  const now = Date.parse(status.now);
  return [
    masthead(
      controls,
      tabs,
      h(
        "span",
        { class: "clock" },
        h("b", null, dock.zone.when(now)),
        h("small", null, dock.zone.name, dock.site.clock === "events" && " · replay"),
      ),
      pulse(live),
    ),
    staleSince &&
      h(
        "p",
        { class: "stale-banner", role: "alert" },
        `${causeOfStaleness(live)}. This is the plan as of ${dock.zone.when(staleSince, Date.now())}, and it may be out of date. Reconnecting…`,
      ),
    looksBack
      ? lookBack(wanted, details, dock, new Actions(dock.site, now), caller)
      : content(tab, dock, new Actions(dock.site, now), live, status, caller, details),
  ];
}

/** @param {string} page @param {string[]} details @param {Dock} dock @param {Actions} actions @param {Caller} caller */
function lookBack(page, details, dock, actions, caller) {
  const pages = subnav(LOOKS_BACK, page, (name) => placeOf(dock.site.id, name));
  if (page === "review" || page === "advice" || page === "what-if") {
    return h(StudyPage, { site: dock.site, kind: page, studyId: details[0] }, pages);
  }
  return page === "past"
    ? h(PastPage, { dock, now: actions.now, details }, pages)
    : h(ResultsPage, { dock, actions: may(caller, "admin") ? actions : undefined }, pages);
}

/** @param {Record<string, string>} pages @param {string} current @param {(name: string) => string} place */
function subnav(pages, current, place) {
  return h(
    "span",
    { class: "subnav" },
    Object.entries(pages).map(([name, label]) =>
      h("a", { class: "button", href: place(name), "aria-current": name === current ? "true" : undefined }, label),
    ),
  );
}

/** @param {string | undefined} wanted @param {Dock} dock @param {number} now */
function settings(wanted, dock, now) {
  const page = wanted && Object.hasOwn(SETTINGS, wanted) ? wanted : "";
  return h(
    "main",
    { class: "page narrow" },
    h(
      "div",
      { class: "toolbar" },
      subnav(SETTINGS, page, (name) => placeOf(dock.site.id, "settings", name)),
    ),
    page === "" ? h(Settings, { dock, now }) : h(page === "webhooks" ? Webhooks : SiteDeletion, { dock }),
  );
}

/** @param {Live} live */
function pulse({ staleSince, catchingUp }) {
  const word = staleSince ? "Stale" : catchingUp ? "Updating" : "Live";
  return h("span", { class: word === "Live" ? "pulse" : "pulse stale" }, word);
}

/** @param {Live} live */
function causeOfStaleness({ status, throttled }) {
  if (throttled) {
    return "More windows are in use with this token than the gateway will answer";
  }
  return status?.current ? "The gateway does not answer" : "The gateway is out of touch with Kafka";
}

/** @param {string} tab @param {Dock} dock @param {Actions} actions @param {Live} live @param {Status} status @param {Caller} caller
 * @param {string[]} details */
function content(tab, dock, actions, live, status, caller, details) {
  switch (tab) {
    case "comparison":
      return h(ComparisonPage, {
        dock,
        fleet: /** @type {Fleet} */ (live.fleet),
        actions,
        status,
        switches: may(caller, "admin"),
      });
    case "changes":
      return h(Changes, { dock, status, caller });
    case "sheet":
      return h(
        Sheet,
        { dock, now: actions.now },
        Object.entries(EXPORTS).map(([file, label]) =>
          h("a", { class: "button", download: "", href: route(dock.site.id, `/${file}`) }, label),
        ),
      );
    case "work":
      return h(WorkList, { dock, now: actions.now });
    case "import":
      return h("main", { class: "page narrow" }, h(Upload, { site: dock.site, configures: may(caller, "admin") }));
    case "settings":
      return settings(details[0], dock, actions.now);
    default:
      return h(Board, {
        dock,
        now: actions.now,
        actions: may(caller, "dispatcher") ? actions : undefined,
        live,
        status,
      });
  }
}

/** @param {{dock: Dock, now: number, actions?: Actions, live: Live, status: Status}} props */
function Board({ dock, now, actions, live, status }) {
  const [dialog, open] = useState(/** @type {"booking" | "crew" | undefined} */ (undefined));
  const onClose = () => open(undefined);
  const [booked, setBooked] = useState(/** @type {Chosen | undefined} */ (undefined));
  const concerns = useServiceConcerns(dock, status, live.rejections);
  return [
    h(
      Workspace,
      {
        dock,
        now,
        actions,
        changed: live.changed,
        concerns,
        booked,
        past: (words) => placeOf(dock.site.id, "past", "", words),
      },
      actions &&
        h(
          "span",
          { class: "deeds" },
          Boolean(dock.site.shifts?.length) && button("Crew", () => open("crew")),
          button("Book a truck", () => open("booking"), { class: "primary" }),
        ),
    ),
    actions &&
      dialog === "booking" &&
      h(Booking, { dock, actions, onClose, onBooked: (truck) => setBooked({ truck }) }),
    actions && dialog === "crew" && h(Crew, { dock, actions, revision: status.revision, onClose }),
  ];
}
