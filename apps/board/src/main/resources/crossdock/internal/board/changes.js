import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, route } from "./api.js";
import { field, Form, submit } from "./forms.js";
import { button, card, table } from "./ui.js";

/** Who changed what at a site, the newest first. @param {{dock: Dock}} props */
export function Changes({ dock: { site, zone } }) {
  const [wish, setWish] = useState(/** @type {{truck?: string, before?: number}} */ ({}));
  const [log, setLog] = useState(/** @type {Audit | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  useEffect(() => {
    let wanted = true;
    const query = Object.entries(wish).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
    call(route(site.id, `/audit?${new URLSearchParams(query)}`)).then(
      (/** @type {Audit} */ page) => {
        if (wanted) {
          setTrouble("");
          setLog((newer) => ({ ...page, changes: [...(wish.before && newer ? newer.changes : []), ...page.changes] }));
        }
      },
      (failure) => setTrouble(reasonOf(failure)),
    );
    return () => (wanted = false);
  }, [site.id, wish]);
  const next = log?.next;
  return h(
    "main",
    { class: "page narrow changes" },
    card(
      "Changes",
      h(
        Form,
        { class: "inline", onSubmit: async (entries) => setWish({ truck: entries.text("truck") }) },
        field("Truck", "truck", { placeholder: "Any" }),
        submit("Show the latest"),
      ),
      trouble && h("p", { class: "fault", role: "alert" }, trouble),
      log &&
        (log.changes.length === 0
          ? h("p", { class: "hint" }, next ? "None among the latest changes." : "None is on record.")
          : table(
              ["When", "Who", "What"],
              log.changes.map(({ recordedAt, by, event }) => [
                zone.when(Date.parse(recordedAt)),
                by ?? h("span", { class: "hint" }, "Not signed in"),
                deed(event, (time) => zone.when(Date.parse(time))),
              ]),
            )),
      next && button("Older changes", () => setWish({ ...wish, before: next })),
    ),
  );
}

/** @param {DockEvent} event @param {(time: string) => string} when */
function deed({ type, truck, truckId, door, start, arrival, from, until }, when) {
  const part = (/** @type {string} */ word, /** @type {string | undefined} */ time) =>
    time ? ` ${word} ${when(time)}` : "";
  const span = part("from", from) + part("until", until);
  /** @type {Record<string, string>} */
  const deeds = {
    "site-configured": "Set the site's doors and settings",
    "truck-announced": `Booked ${truck?.id}${part("for", truck?.arrival)}`,
    "eta-updated": `Gave ${truckId} a new ETA${part("of", arrival)}`,
    "truck-arrived": `Reported that ${truckId} arrived`,
    "truck-docked": `Reported that ${truckId} docked at ${door}`,
    "truck-departed": `Reported that ${truckId} left`,
    "truck-cancelled": `Cancelled ${truckId}`,
    "truck-pinned": `Pinned ${truckId}${door ? ` at ${door}` : ""}${part("for", start)}`,
    "truck-unpinned": `Unpinned ${truckId}`,
    "door-closed": `Closed ${door}${span}`,
    "door-reopened": `Reopened ${door}${span}`,
    "clock-advanced": "Moved the replay's clock",
  };
  return deeds[type] ?? type;
}
