import { useEffect, useState } from "preact/hooks";

export const NEW_SITE = "#/new";

/** @param {string} siteId @param {string} [tab] */
export function placeOf(siteId, tab = "") {
  return `#/sites/${encodeURIComponent(siteId)}${tab && `/${tab}`}`;
}

/** Where the address says that the user is. @returns {{isNew: boolean, siteId?: string, tab: string}} */
export function usePlace() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener("hashchange", () => setHash(location.hash)), []);
  const [, siteId, tab = ""] = /^#\/sites\/([^/]+)(?:\/(\w+))?/.exec(hash) ?? [];
  try {
    return { isNew: hash === NEW_SITE, siteId: siteId && decodeURIComponent(siteId), tab };
  } catch {
    return { isNew: false, siteId, tab };
  }
}
