import { h, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reasonOf, siteIds } from "./api.js";
import { Notices } from "./notices.js";
import { NEW_SITE, placeOf, usePlace } from "./places.js";
import { account, may, SignIn, useSession } from "./session.js";
import { SitePage } from "./site-page.js";
import { masthead, menu, waiting } from "./ui.js";
import { Welcome } from "./welcome.js";

const LIST_EVERY_MILLIS = 10_000;

function App() {
  const { caller, trouble, admit } = useSession();
  return [
    caller
      ? h(Sites, { caller })
      : [masthead(), caller === null ? h(SignIn, { onSignedIn: admit }) : waiting(trouble || "Loading…")],
    h(Notices, null),
  ];
}

/** @param {{caller: Caller}} props */
function Sites({ caller }) {
  const creates = may(caller, "admin");
  const { isNew, siteId, tab, details } = usePlace();
  const [sites, setSites] = useState(/** @type {string[] | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  useEffect(() => {
    const list = () => siteIds().then(setSites, (failure) => setTrouble(reasonOf(failure)));
    const timer = setInterval(() => document.hidden || list(), LIST_EVERY_MILLIS);
    list();
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    if (sites && !siteId && !(isNew && creates) && (sites.length || creates)) {
      location.replace(sites.length ? placeOf(sites[0]) : NEW_SITE);
    }
    document.title = siteId ? `${siteId} · Crossdock` : "Crossdock";
  }, [sites, siteId, isNew, creates]);

  const known = [...new Set([...(sites ?? []), ...(siteId ? [siteId] : [])])];
  /** @type {[string, string][]} */
  const places = known.map((id) => [placeOf(id, tab), id]);
  const picker =
    known.length > 0 &&
    menu(
      "Site",
      creates ? [...places, [NEW_SITE, "New site…"]] : places,
      siteId ? placeOf(siteId, tab) : NEW_SITE,
      (place) => (location.hash = place),
    );
  const controls = [picker, account(caller)];
  const idle = sites?.length === 0 && !creates ? "None of your sites has a plan yet." : trouble || "Loading…";
  return siteId
    ? h(SitePage, { key: siteId, siteId, tab, details, controls, caller })
    : [masthead(controls), isNew && creates ? h(Welcome, null) : waiting(idle)];
}

render(h(App, null), document.body);
