import { h } from "preact";
import { report } from "./notices.js";
import { perform } from "./outcomes.js";
import { reviseSite } from "./site-store.js";
import { busyButton, card, table } from "./ui.js";
import { amount, count } from "./words.js";

/** @typedef {Results["learned"]} Learned */

/** What the visits say about the site's settings, with a way to take it over.
 * @param {Learned} learned @param {Dock} dock @param {Actions} [actions] for one who may change settings */
export function learnedCard(learned, { site }, actions) {
  return (
    (learned.lateness || learned.handling) &&
    h("div", { class: "findings" }, lateness(learned, site, actions), handling(learned, site, actions))
  );
}

/** @param {{latePercent?: number, lateMinutes?: number} | undefined} figures */
function lateText(figures) {
  if (figures?.latePercent === undefined) {
    return "–";
  }
  return figures.latePercent ? `${figures.latePercent}%, by ${figures.lateMinutes ?? 30} min` : "Never";
}

/** @param {Learned} learned @param {Site} site @param {Actions} [actions] */
function lateness({ lateness: all, carrierLateness }, site, actions) {
  if (!all) {
    return undefined;
  }
  const sound = carrierLateness.filter((each) => each.enough);
  /** Other carriers keep the figures that the site has for them. @param {Site} latest */
  const revised = (latest) => ({
    ...latest,
    latePercent: all.latePercent,
    lateMinutes: all.lateMinutes,
    carrierLateness: [
      ...(latest.carrierLateness ?? []).filter(({ carrier }) => !sound.some((each) => each.carrier === carrier)),
      ...sound.map(({ carrier, latePercent, lateMinutes }) => ({ carrier, latePercent, lateMinutes })),
    ],
  });
  return card(
    "How late trucks come",
    h(
      "div",
      { class: "wide days" },
      table(
        ["Carrier", ">Arrivals", "Late", ">Give or take", "In the settings"],
        [
          { ...all, name: h("b", null, "All"), set: site },
          ...carrierLateness.map((each) => ({
            ...each,
            name: each.carrier,
            set: site.carrierLateness?.find(({ carrier }) => carrier === each.carrier),
          })),
        ].map((row) => [
          row.name,
          amount(row.visits) + (row.enough ? "" : ", too few"),
          lateText(row),
          count(row.marginPercent, "point"),
          lateText(row.set),
        ]),
      ),
    ),
    h("p", { class: "hint" }, "Late is over 5 minutes after the appointment. A carrier with too few goes by All."),
    actions &&
      all.enough &&
      busyButton("Plan with this lateness", async () =>
        report(perform(site.id, reviseSite(site.id, revised), "The plan now expects this lateness.")),
      ),
  );
}

/** @param {Site["handling"]} rule */
function ruleText(rule) {
  return `${count(rule?.fixedMinutes ?? 0, "minute")} and ${amount(rule?.minutesPerUnit ?? 0)} a pallet`;
}

/** @param {Learned} learned @param {Site} site @param {Actions} [actions] */
function handling({ handling: found }, site, actions) {
  if (!found) {
    return undefined;
  }
  const rule = { fixedMinutes: found.fixedMinutes, minutesPerUnit: found.minutesPerUnit };
  return card(
    "How long handling takes",
    h("p", { class: found.enough ? "verdict" : "verdict open" }, ruleText(rule)),
    h(
      "p",
      null,
      `This rests on ${count(found.visits, "stay")} with nothing to wait for${found.enough ? "" : ", which is too few"}. `,
      `They took ${amount(found.meanMinutes)} minutes on average, where ${amount(found.plannedMinutes)} were planned, `,
      `and one lies about ${count(found.errorMinutes, "minute")} off the rule.`,
    ),
    h(
      "p",
      { class: "hint" },
      site.handling ? `The settings have ${ruleText(site.handling)}.` : "The settings have no rule.",
      " A truck's own handling time comes before it.",
    ),
    actions &&
      found.enough &&
      busyButton("Plan with these handling times", async () =>
        report(
          perform(
            site.id,
            reviseSite(site.id, (latest) => ({ ...latest, handling: rule })),
            `Handling now takes ${ruleText(rule)}.`,
          ),
        ),
      ),
  );
}
