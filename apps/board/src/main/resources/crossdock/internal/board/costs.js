const LOCALE = "en-GB";
const WHOLE = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0, signDisplay: "negative" });
const CENTS = new Intl.NumberFormat(LOCALE, {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  trailingZeroDisplay: "stripIfInteger",
  signDisplay: "negative",
});

/** In cents below a thousand. @param {number} value @param {string} [currency] */
export function money(value, currency) {
  return labelled((Math.abs(value) < 1000 ? CENTS : WHOLE).format(value), currency);
}

/** @param {string | number} figure @param {string} [currency] */
export function labelled(figure, currency) {
  return currency === undefined ? String(figure) : `${figure}\u00a0${currency}`;
}

/** The parts that are not zero, as the gateway names and orders them. So the page needs no list of them.
 * @param {Cost} cost @returns {[name: string, value: number][]} */
export function partsOf(cost) {
  return Object.entries(cost).filter(([name, value]) => name !== "total" && value !== 0);
}
