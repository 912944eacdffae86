import { call, change, exchange, Refusal, route } from "./api.js";
import { renamedDoors, renamesBetween } from "./door-names.js";
import { retract } from "./events.js";
import { SETTINGS, valuesOf, valueText } from "./setting-fields.js";
import { same, settingsOf } from "./site-draft.js";
import { rebase, reverse } from "./site-merge.js";

const CHANGED_MEANWHILE = 412;
const ATTEMPTS = 4;

/** By site, what this page last set. The stream may take a second to tell. @type {Map<string, Record<string, string>>} */
const ownValues = new Map();

/** @param {unknown} failure */
function cameSecond(failure) {
  return failure instanceof Refusal && failure.status === CHANGED_MEANWHILE;
}

/** Replaces the settings only if they are still those that `revise` was given, and otherwise asks it again.
 * @param {string} siteId @param {(latest: Site) => SiteSettings} revise
 * @returns {Promise<{accepted: Accepted, before: Site, sent: SiteSettings}>} */
async function replaceSettings(siteId, revise) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const { answer: before, etag = "" } = await exchange(route(siteId));
    const sent = revise(before);
    try {
      return { accepted: await change(route(siteId), "PUT", sent, { "If-Match": etag }), before, sent };
    } catch (failure) {
      if (!cameSecond(failure)) {
        throw failure;
      }
    }
  }
  throw new Error("Someone else keeps changing the settings, so yours are not saved. Try again in a moment.");
}

/** @param {string} siteId @param {(latest: Site) => SiteSettings} revise @returns {Promise<import("./outcomes.js").Sent>} */
export async function reviseSite(siteId, revise) {
  const { accepted, before, sent } = await replaceSettings(siteId, revise);
  /** @type {SiteSettings} */
  const saved = await call(route(siteId)).catch(() => sent);
  /** @param {string[]} eventIds */
  async function takeBack(eventIds) {
    return undoSettings(siteId, { before, sent, saved }, eventIds, same(await call(route(siteId)), saved));
  }
  return { ...accepted, takeBack };
}

/**
 * Takes back a save, or else saves its opposite. Later settings repeat what it changed, so once there are any, a retraction
 * would undo nothing. It would also forget a door's new name, which reports may have used by now.
 * @param {string} siteId
 * @param {{before: SiteSettings, sent: SiteSettings, saved: SiteSettings}} save `saved` is as the gateway words what was sent
 * @param {string[]} eventIds @param {boolean} isLatest
 * @returns {Promise<import("./outcomes.js").Sent>}
 */
export function undoSettings(siteId, { before, sent, saved }, eventIds, isLatest) {
  /** @param {Site} latest */
  function reverted(latest) {
    const { draft, clashes } = rebase(rebase(reverse(before, sent), saved, () => true).draft, latest, () => false);
    if (clashes.length > 0) {
      const names = clashes.map(({ what }) => what).join("; ");
      throw new Error(`Nothing is undone, as someone has changed this again: ${names}.`);
    }
    // Written over the earlier settings, a value comes back in the very form that it had.
    return { ...settingsOf({ ...draft, base: { ...before, doors: latest.doors } }), renamedDoors: renamedDoors(draft) };
  }
  const renames = renamesBetween(before, saved).size > 0;
  return isLatest && !renames ? retract(siteId, eventIds) : reviseSite(siteId, reverted);
}

/** Changes single settings, unless someone else has changed one of those since the user saw it.
 * @param {Site} seen @param {Partial<SiteSettings>} changes */
export async function changeSettings(seen, changes) {
  const wanted = valuesOf({ ...seen, ...changes });
  const expected = [valuesOf(seen), wanted, ownValues.get(seen.id)];
  const accepted = await reviseSite(seen.id, (latest) => {
    const values = valuesOf(latest);
    const clash = SETTINGS.find(
      ({ name }) => name in changes && !expected.some((each) => each?.[name] === values[name]),
    );
    if (clash) {
      throw new Error(
        `Someone else has just chosen "${valueText(clash, values[clash.name])}", so nothing is changed. Choose again to overrule that.`,
      );
    }
    return { ...latest, ...changes };
  });
  ownValues.set(seen.id, wanted);
  return accepted;
}

/** Never replaces a site. @param {SiteSettings} site @returns {Promise<Accepted>} */
export async function createSite(site) {
  if (/^\.{0,2}$/.test(site.id ?? "")) {
    throw new Error("id: A name needs more than spaces or dots, as it is part of the site's address.");
  }
  return change(route(site.id), "PUT", site, { "If-None-Match": "*" }).catch((failure) => {
    throw cameSecond(failure)
      ? new Error(
          `id: There is already a site named ${site.id}. Choose another name, or change that site under Settings.`,
        )
      : failure;
  });
}
