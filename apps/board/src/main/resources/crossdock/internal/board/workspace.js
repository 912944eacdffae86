import { h } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Attention, concernsOf } from "./attention.js";
import { DestinationPanel, Destinations } from "./destinations.js";
import { extent, matcher } from "./dock.js";
import { DoorPanel } from "./door-panel.js";
import { Floor } from "./floor.js";
import { lanesOf } from "./freight.js";
import { icon } from "./icons.js";
import { legend } from "./marks.js";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { stripsLegend } from "./strips.js";
import { summary } from "./summary.js";
import { Timeline } from "./timeline.js";
import { TruckActions } from "./truck-actions.js";
import { TruckPanel } from "./truck-panel.js";
import { button, closeButton, segments, table, truckLink } from "./ui.js";
import { amount, count } from "./words.js";
import { MINUTE } from "./zone.js";
import { useZoom } from "./zoom.js";

const MOST_RESULTS = 30;

/**
 * A plan with all that can be asked about it. Without actions, it can only be looked at. `past` gives the address
 * of a search among past trucks, or without words that of yesterday.
 * @param {{dock: Dock, now?: number, actions?: Actions, changed?: Map<string, number>, concerns?: ConcernGroup[], booked?: Chosen, past?: (words: string) => string, children?: Children}} props
 */
export function Workspace({ dock, now, actions, changed, concerns = [], booked, past, children }) {
  const lanes = useMemo(() => lanesOf(dock, now), [dock, Math.floor((now ?? 0) / MINUTE)]);
  /** @type {Record<string, string>} */
  const views = { timeline: "Timeline", floor: "Floor plan", ...(lanes.size > 0 && { destinations: "Destinations" }) };
  const [wanted, setView] = useState("timeline");
  const view = wanted in views ? wanted : "timeline";
  const [chosen, choose] = useState(/** @type {Chosen} */ ({}));
  const [query, setQuery] = useState("");
  const [showsStrips, showStrips] = useState(true);
  const { hourPixels, zoomButtons } = useZoom(dock.period);
  const results = useMemo(
    () => (query.trim() ? [...dock.trucks.values()].filter(matcher(query)) : undefined),
    [dock, query],
  );
  const found = useMemo(() => results && new Set(results.map((truck) => truck.id)), [results]);
  const shared = { dock, now, chosen, choose, found, span: extent([dock], now) };
  const truck = dock.trucks.get(chosen.truck ?? "");
  const lane = lanes.get(chosen.destination ?? "");
  const row = dock.site.doors.findIndex((door) => door.id === chosen.door);
  const groups = [...concerns, ...concernsOf(dock, now, actions)];
  const urgent = groups.filter((group) => group.urgent).flatMap((group) => group.concerns).length;
  // Every bar is a tab stop, so the keyboard is taken straight to the panel of the one that it chose, and back.
  const side = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const bar = document.activeElement;
    if (!chosen.byKey || !(bar instanceof HTMLElement)) {
      return undefined;
    }
    side.current?.querySelector("button")?.focus();
    return () => document.activeElement === document.body && bar.focus();
  }, [chosen]);
  const stage = useRef(/** @type {HTMLDivElement | null} */ (null));
  /** As much of it as fits, and in any case its beginning. */
  function showSide() {
    side.current?.scrollIntoView({ block: "nearest" });
    side.current?.querySelector("header")?.scrollIntoView({ block: "nearest" });
  }
  useLayoutEffect(() => {
    if ((chosen.truck ?? chosen.door ?? chosen.destination) !== undefined) {
      showSide();
    } else if (chosen.shortage) {
      showStrips(true);
      stage.current?.scrollIntoView({ block: "nearest" });
    }
  }, [chosen]);
  // A booking is confirmed a moment before the plan has it.
  const shown = useRef(booked);
  useLayoutEffect(() => {
    if (booked && booked !== shown.current && dock.trucks.has(booked.truck ?? "")) {
      choose((shown.current = booked));
    }
  }, [booked, dock]);
  function showAttention() {
    choose({});
    setQuery("");
    showSide();
  }
  /** @type {((to: Proposal) => void) | undefined} */
  const onPin =
    actions &&
    ((to) => {
      const door = dock.site.doors[to.row].id;
      const done = `${to.truck} is pinned at ${door}, ${dock.zone.when(to.from, now)}.`;
      report(perform(dock.site.id, actions.pin(to.truck, door, to.from), done));
    });

  return h(
    "main",
    {
      class: "workspace",
      onKeyDown: (event) => event.key === "Escape" && !document.querySelector("dialog[open]") && choose({}),
    },
    summary(dock),
    h(
      "div",
      { class: "stage", ref: stage },
      h(
        "div",
        { class: "toolbar" },
        segments("View", views, view, setView),
        h("input", {
          type: "search",
          placeholder: lanes.size > 0 ? "Truck, destination or carrier" : "Truck, carrier or reference",
          "aria-label": "Search",
          value: query,
          onInput: (event) => setQuery(event.currentTarget.value),
          onKeyDown: (event) => event.key === "Enter" && results?.length && choose({ truck: results[0].id }),
        }),
        past && h("a", { class: "button", href: past(""), title: "Past days" }, "Past"),
        now !== undefined && button("Now", () => choose({ time: now })),
        view === "timeline" && zoomButtons,
        urgent > 0 &&
          button([icon("late"), amount(urgent)], showAttention, {
            class: "alarm",
            title: "Needs attention",
            "aria-label": `Needs attention: ${urgent}`,
          }),
        children,
      ),
      view === "floor" && h(Floor, shared),
      view === "destinations" && h(Destinations, { ...shared, lanes }),
      view === "timeline" && [
        h(Timeline, { ...shared, hourPixels, changed, onPin, doorsOnly: !showsStrips }),
        legend(dock, dock.workload && stripsLegend(showsStrips, showStrips)),
      ],
    ),
    h(
      "aside",
      { class: "side", ref: side },
      truck &&
        h(
          TruckPanel,
          { key: `truck ${truck.id}`, dock, truck, now, choose, actions },
          actions && h(TruckActions, { dock, truck, actions }),
        ),
      chosen.truck !== undefined && !truck && absence(chosen.truck, choose, past?.(chosen.truck)),
      lane && h(DestinationPanel, { key: `destination ${lane.destination}`, dock, lane, now, choose, actions }),
      row >= 0 && h(DoorPanel, { key: `door ${chosen.door}`, dock, row, now, choose, actions }),
      results && resultList(dock, results, now, choose, past?.(query.trim())),
      actions &&
        dock.trucks.size === 0 &&
        h(
          "section",
          { class: "panel" },
          h("header", null, h("h2", null, "No trucks yet")),
          h(
            "p",
            null,
            "Book one here, import a spreadsheet, or have your transport management system send its announcements. Each gets a door within moments.",
          ),
        ),
      h(Attention, { key: "attention", groups, choose }),
    ),
  );
}

/** In place of the panel of a truck that went while it was open. @param {string} id @param {(chosen: Chosen) => void} choose
 * @param {string} [past] the address of its visits */
function absence(id, choose, past) {
  return h(
    "section",
    { class: "panel", "aria-label": "Not on the board" },
    h(
      "header",
      null,
      h("h2", null, id),
      closeButton(() => choose({})),
    ),
    h(
      "p",
      null,
      "It is no longer on the board: it has left, or its booking is gone. Changes has what was done, and can undo it.",
    ),
    past && h("a", { href: past }, "See its visits"),
  );
}

/** @param {Dock} dock @param {Truck[]} results @param {number | undefined} now @param {(chosen: Chosen) => void} choose
 * @param {string} [past] the address of the same search among past trucks */
function resultList(dock, results, now, choose, past) {
  return h(
    "section",
    { class: "panel", "aria-label": "Search results" },
    h("header", null, h("h2", null, `${count(results.length, "truck")} found`)),
    results.length > 0 &&
      table(
        ["Truck", "Door", "Start"],
        results.slice(0, MOST_RESULTS).map(({ id, carrier, reference }) => {
          const stay = dock.stays.get(id);
          return [
            [truckLink(id, choose), h("small", null, [carrier, reference].filter(Boolean).join(" · "))],
            stay?.door ?? "None",
            stay && dock.zone.when(stay.from, now),
          ];
        }),
      ),
    results.length > MOST_RESULTS &&
      h("p", { class: "hint" }, `These are the first ${MOST_RESULTS}. The timeline shows them all.`),
    past && h("a", { href: past }, "Search past trucks too"),
  );
}
