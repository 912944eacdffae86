import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Actions } from "./actions.js";
import { route } from "./api.js";
import { Booking } from "./booking.js";
import { ComparisonPage } from "./comparison.js";
import { dockOf } from "./dock.js";
import { useLiveSite } from "./live.js";
import { announce } from "./notices.js";
import { placeOf } from "./places.js";
import { useServiceConcerns } from "./service-concerns.js";
import { Sheet } from "./sheet.js";
import { SiteForm } from "./site-form.js";
import { button, masthead } from "./ui.js";
import { Upload } from "./upload.js";
import { Workspace } from "./workspace.js";

const TABS = { "": "Board", comparison: "Comparison", sheet: "Door sheet", import: "Import", settings: "Settings" };
const EXPORTS = { "plan.xlsx": "Workbook", "plan.csv": "Plan as CSV", "moves.csv": "Moves as CSV" };

/** @typedef {import("./live.js").Live} Live */

/** @param {{siteId: string, tab: string, picker: Children}} props */
export function SitePage({ siteId, tab, picker }) {
  const live = useLiveSite(siteId);
  const { site, plan, fleet, status, staleSince } = live;
  const dock = useMemo(() => site && plan && fleet && dockOf(site, plan, fleet), [site, plan, fleet]);
  const tabs = h(
    "nav",
    null,
    Object.entries(TABS).map(([name, label]) =>
      h("a", { href: placeOf(siteId, name), "aria-current": name === tab ? "page" : undefined }, label),
    ),
  );
  if (!dock || !status) {
    return [
      masthead(picker, tabs),
      h("p", { class: "waiting" }, (staleSince && live.trouble) || "Waiting for the plan…"),
    ];
  }
  const now = Date.parse(status.now);
  const cause = status.current ? "The gateway does not answer" : "The gateway is out of touch with Kafka";
  return [
    masthead(
      picker,
      tabs,
      h(
        "span",
        { class: "clock" },
        h("b", null, dock.zone.when(now)),
        h("small", null, dock.zone.name, dock.site.clock === "events" && " · replay"),
      ),
      h("span", { class: staleSince ? "pulse stale" : "pulse" }, staleSince ? "Stale" : "Live"),
    ),
    staleSince &&
      h(
        "p",
        { class: "stale-banner", role: "alert" },
        `${cause}. This is the plan as of ${dock.zone.when(staleSince, Date.now())}, and it may be out of date. Reconnecting…`,
      ),
    content(tab, dock, new Actions(dock.site, now), live, status),
  ];
}

/** @param {string} tab @param {Dock} dock @param {Actions} actions @param {Live} live @param {Status} status */
function content(tab, dock, actions, live, status) {
  switch (tab) {
    case "comparison":
      return h(ComparisonPage, { dock, fleet: /** @type {Fleet} */ (live.fleet), actions, status });
    case "sheet":
      return h(
        Sheet,
        { dock, now: actions.now },
        Object.entries(EXPORTS).map(([file, label]) =>
          h("a", { class: "button", download: "", href: route(dock.site.id, `/${file}`) }, label),
        ),
      );
    case "import":
      return h("main", { class: "page narrow" }, h(Upload, { site: dock.site }));
    case "settings":
      return h(Settings, { actions });
    default:
      return h(Board, { dock, actions, live, status });
  }
}

/** @param {{actions: Actions}} props */
function Settings({ actions }) {
  const onSave = (/** @type {Site} */ settings) =>
    actions.configure(settings).then(() => announce("The settings are saved."));
  return h("main", { class: "page narrow" }, h(SiteForm, { site: actions.site, label: "Save", onSave }));
}

/** @param {{dock: Dock, actions: Actions, live: Live, status: Status}} props */
function Board({ dock, actions, live, status }) {
  const [booking, setBooking] = useState(false);
  const concerns = useServiceConcerns(dock, status, live.rejections);
  return [
    h(
      Workspace,
      { dock, now: actions.now, actions, changed: live.changed, concerns },
      button("Book a truck", () => setBooking(true), { class: "primary" }),
    ),
    booking && h(Booking, { dock, actions, onClose: () => setBooking(false) }),
  ];
}
