import { h, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reasonOf, SITE_DELETED, siteIds } from "./api.js";
import { CarrierPage } from "./carrier.js";
import { DriverPage } from "./driver.js";
import { Notices } from "./notices.js";
import { NEW_SITE, placeOf, usePlace } from "./places.js";
import { account, may, useSession } from "./session.js";
import { SignIn } from "./sign-in.js";
import { SitePage } from "./site-page.js";
import { masthead, menu, waiting } from "./ui.js";
import { Welcome } from "./welcome.js";
import { YardScreen } from "./yard.js";

const LIST_EVERY_MILLIS = 10_000;

function App() {
  const { driverToken } = usePlace();
  return [driverToken ? h(DriverPage, { key: driverToken, token: driverToken }) : h(Session, null), h(Notices, null)];
}

function Session() {
  const { caller, trouble, refusal, admit } = useSession();
  return caller
    ? h(Sites, { caller })
    : [masthead(), caller === null ? h(SignIn, { refusal, onSignedIn: admit }) : waiting(trouble || "Loading…")];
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
    /** @param {Event} event */
    function leave(event) {
      setSites((known) => known?.filter((id) => id !== /** @type {CustomEvent<string>} */ (event).detail));
      location.hash = "";
    }
    addEventListener(SITE_DELETED, leave);
    list();
    return () => {
      clearInterval(timer);
      removeEventListener(SITE_DELETED, leave);
    };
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
  if (!siteId) {
    return [masthead(controls), isNew && creates ? h(Welcome, null) : waiting(idle)];
  }
  if (caller.role === "carrier") {
    return h(CarrierPage, { key: siteId, siteId, controls, caller });
  }
  return tab === "yard"
    ? h(YardScreen, { key: siteId, siteId })
    : h(SitePage, { key: siteId, siteId, tab, details, controls, caller });
}

render(h(App, null), document.body);
