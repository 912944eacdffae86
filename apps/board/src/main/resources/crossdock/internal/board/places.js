import { useEffect, useState } from "preact/hooks";

export const NEW_SITE = "#/new";

/** @param {string} siteId @param {string} [tab] @param {...string} details what the tab is to show */
export function placeOf(siteId, tab = "", ...details) {
  return ["#/sites", ...[siteId, tab, ...details].map(encodeURIComponent)].join("/").replace(/\/+$/, "");
}

/** Where the address says that the user is. @returns {{isNew: boolean, driverToken?: string, siteId?: string, tab: string, details: string[]}} */
export function usePlace() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener("hashchange", () => setHash(location.hash)), []);
  const [, siteId, tab = "", rest] = /^#\/sites\/([^/]+)(?:\/([\w-]+)(?:\/(.*))?)?/.exec(hash) ?? [];
  try {
    const details = rest?.split("/").map(decodeURIComponent) ?? [];
    const driverToken = /^#\/driver\/([\w.-]+)/.exec(hash)?.[1];
    return { isNew: hash === NEW_SITE, driverToken, siteId: siteId && decodeURIComponent(siteId), tab, details };
  } catch {
    return { isNew: false, siteId, tab, details: [] };
  }
}
