import { change, exchange, Refusal, route } from "./api.js";
import { SETTINGS, valuesOf, valueText } from "./setting-fields.js";

const CHANGED_MEANWHILE = 412;
const ATTEMPTS = 4;

/** By site, what this page last set. The stream may take a second to tell. @type {Map<string, Record<string, string>>} */
const ownValues = new Map();

/** @param {unknown} failure */
function cameSecond(failure) {
  return failure instanceof Refusal && failure.status === CHANGED_MEANWHILE;
}

/** Replaces the settings only if they are still those that `revise` was given, and otherwise asks it again.
 * @param {string} siteId @param {(latest: Site) => SiteSettings} revise @returns {Promise<Accepted>} */
export async function reviseSite(siteId, revise) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const { answer, etag } = await exchange(route(siteId));
    try {
      // A proxy that compresses the answer marks its tag as weak, and a weak tag never matches.
      return await change(route(siteId), "PUT", revise(answer), etag ? { "If-Match": etag.replace(/^W\//, "") } : {});
    } catch (failure) {
      if (!cameSecond(failure)) {
        throw failure;
      }
    }
  }
  throw new Error("Someone else keeps changing the settings, so yours are not saved. Try again in a moment.");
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
