import { h, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reasonOf, siteIds } from "./api.js";
import { Notices } from "./notices.js";
import { NEW_SITE, placeOf, usePlace } from "./places.js";
import { SitePage } from "./site-page.js";
import { masthead, menu } from "./ui.js";
import { Welcome } from "./welcome.js";

const LIST_EVERY_MILLIS = 10_000;

function App() {
  const { isNew, siteId, tab } = usePlace();
  const [sites, setSites] = useState(/** @type {string[] | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  useEffect(() => {
    const list = () => siteIds().then(setSites, (failure) => setTrouble(reasonOf(failure)));
    const timer = setInterval(list, LIST_EVERY_MILLIS);
    list();
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    if (sites && !siteId && !isNew) {
      location.replace(sites.length ? placeOf(sites[0]) : NEW_SITE);
    }
    document.title = siteId ? `${siteId} · Crossdock` : "Crossdock";
  }, [sites, siteId, isNew]);

  const known = [...new Set([...(sites ?? []), ...(siteId ? [siteId] : [])])];
  /** @type {[string, string][]} */
  const places = known.map((id) => [placeOf(id, tab), id]);
  const picker =
    known.length > 0 &&
    menu(
      "Site",
      [...places, [NEW_SITE, "New site…"]],
      siteId ? placeOf(siteId, tab) : NEW_SITE,
      (place) => (location.hash = place),
    );
  return [
    siteId
      ? h(SitePage, { key: siteId, siteId, tab, picker })
      : [masthead(picker), isNew ? h(Welcome, null) : h("p", { class: "waiting" }, trouble || "Loading…")],
    h(Notices, null),
  ];
}

render(h(App, null), document.body);
