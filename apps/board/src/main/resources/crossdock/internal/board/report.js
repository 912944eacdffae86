import { h, render } from "preact";
import { useState } from "preact/hooks";
import { dockOf } from "./dock.js";
import { resultTable } from "./result-table.js";
import { Sheet } from "./sheet.js";
import { SideBySide } from "./side-by-side.js";
import { button, card, masthead, menu } from "./ui.js";
import { count, percent, strategyName } from "./words.js";
import { WorkList } from "./work-list.js";
import { Workspace } from "./workspace.js";

/** @type {ReportData} */
const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
const now = data.now === null ? undefined : Date.parse(data.now);
const docks = data.results.map(({ plan, fleet }) => dockOf(data.site, plan, fleet, now));
const [{ money }] = docks;

/** The page that the commands write: the board's views of plans that no longer change. */
function Report() {
  const [tab, setTab] = useState(0);
  const boards = docks.map((dock) => ({
    label: docks.length > 1 ? strategyName(dock.plan.strategy) : "Board",
    draw: () => h(Workspace, { key: dock.plan.strategy, dock, now }),
  }));
  const tabs = [
    ...(docks.length > 1 ? [{ label: "Comparison", draw: comparison }] : []),
    ...boards,
    { label: "Door sheet", draw: () => h(Papers, { key: "sheet", paper: Sheet }) },
    { label: "Work list", draw: () => h(Papers, { key: "work", paper: WorkList }) },
  ];
  return [
    masthead(
      h("b", null, data.site.id),
      h(
        "nav",
        null,
        tabs.map(({ label }, index) =>
          button(label, () => setTab(index), { "aria-current": index === tab ? "page" : undefined }),
        ),
      ),
      h("span", { class: "clock" }, h("small", null, `Times in ${data.site.timeZone}`)),
    ),
    tabs[tab].draw(),
  ];
}

/** A paper for one of the plans. @param {{paper: typeof Sheet}} props */
function Papers({ paper }) {
  const [strategy, choose] = useState(docks[0].plan.strategy);
  return h(
    paper,
    { dock: docks.find((dock) => dock.plan.strategy === strategy) ?? docks[0], now },
    docks.length > 1 &&
      menu(
        "Plan",
        docks.map(({ plan }) => [plan.strategy, `Plan: ${strategyName(plan.strategy)}`]),
        strategy,
        choose,
      ),
  );
}

function comparison() {
  const [integrated, ...others] = data.results;
  return h(
    "main",
    { class: "page" },
    card(
      "Planned cost",
      others.map((other) =>
        h(
          "p",
          { class: "verdict" },
          `Against ${strategyName(other.plan.strategy).toLowerCase()}, integrated ${outcome(integrated.figures, other.figures)}.`,
        ),
      ),
      h("p", { class: "hint" }, "One problem and one run of each strategy, so there is no confidence interval."),
      resultTable(
        data.results.map(({ plan, figures }) => [plan.strategy, figures]),
        money,
      ),
    ),
    card("The two paths side by side", h(SideBySide, { docks: docks.slice(0, 2), now })),
  );
}

/** @param {Result} integrated @param {Result} other */
function outcome(integrated, other) {
  const overrun = Number(other.overrunPeriods) - Number(integrated.overrunPeriods);
  const saving = other.cost.total - integrated.cost.total;
  if (overrun !== 0) {
    return `overruns by ${count(Math.abs(overrun), "period")} ${overrun > 0 ? "less" : "more"}, which counts before cost`;
  }
  const share = other.cost.total > 0 ? ` (${percent((100 * Math.abs(saving)) / other.cost.total)})` : "";
  return saving === 0 ? "costs the same" : `${saving > 0 ? "saves" : "loses"} ${money(Math.abs(saving))}${share}`;
}

document.title = `${data.site.id} · Crossdock`;
render(h(Report, null), document.body);
