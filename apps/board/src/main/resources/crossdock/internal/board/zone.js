export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** No zone changes its offset within a quarter of an hour. */
const QUARTER = 15 * MINUTE;
const LOCAL_TIME = /\b\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]) (?:[01]\d|2[0-3]):[0-5]\d/g;
const DAY_NAME = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** @type {Map<string, string>} */
const dayNames = new Map();

/** Reads and writes times on a site's wall clock, wherever the browser is. */
export class Zone {
  /** @type {Map<number, number>} */
  #offsets = new Map();
  /** By minute. A plan's bars name the same few times over and over. @type {Map<number, string>} */
  #locals = new Map();
  /** @type {(time: number) => string} */
  #offsetName;

  /** @param {string} name an IANA name, or an offset in one of the forms that the gateway takes */
  constructor(name) {
    this.name = name;
    if (/^(Z|(UTC|GMT|UT)?([+-].*)?)$/.test(name)) {
      this.#offsetName = () => name;
    } else {
      const format = new Intl.DateTimeFormat("en-GB", { timeZone: name, timeZoneName: "longOffset" });
      this.#offsetName = (time) => format.format(time);
    }
  }

  /** @param {number} time */
  offset(time) {
    const quarter = Math.floor(time / QUARTER);
    let offset = this.#offsets.get(quarter);
    if (offset === undefined) {
      const [, sign = "+", hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(this.#offsetName(time)) ?? [];
      offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
      this.#offsets.set(quarter, offset);
    }
    return offset;
  }

  /** As 2026-03-02T06:45, which is also what a form's field holds. @param {number} time */
  local(time) {
    const minute = Math.floor(time / MINUTE);
    let text = this.#locals.get(minute);
    if (text === undefined) {
      text = new Date(time + this.offset(time)).toISOString().slice(0, 16);
      this.#locals.set(minute, text);
    }
    return text;
  }

  /** @param {number} time */
  date(time) {
    return this.local(time).slice(0, 10);
  }

  /** @param {number} time */
  clock(time) {
    return this.local(time).slice(11);
  }

  /** @param {number} time */
  day(time) {
    return dayName(this.date(time));
  }

  /** With its day, unless that is the day of the other time, and with its year if that is months away.
   * @param {number} time @param {number} [beside] */
  when(time, beside) {
    const year = beside !== undefined && Math.abs(time - beside) > 90 * DAY ? ` ${this.date(time).slice(0, 4)}` : "";
    return beside !== undefined && this.date(time) === this.date(beside)
      ? this.clock(time)
      : `${this.day(time)}${year} ${this.clock(time)}`;
  }

  /** One that runs over midnight names both its days. @param {Span} span @param {number} [beside] */
  span({ from, until }, beside) {
    if (until === Infinity) {
      return `from ${this.when(from, beside)}`;
    }
    return `${this.among([from, until], beside)(from)} – ${this.when(until, from)}`;
  }

  /** Writes times that are read together. If they lie on several days, a bare one would seem to share its neighbour's.
   * @param {number[]} times @param {number} [beside] @returns {(time: number) => string} */
  among(times, beside) {
    const oneDay = new Set(times.map((time) => this.date(time))).size <= 1;
    return (time) =>
      oneDay || beside === undefined || this.date(time) !== this.date(beside)
        ? this.when(time, beside)
        : this.when(time);
  }

  /** A sentence from a plan, with its times as the board writes them. @param {string} text @param {number} [beside] */
  brief(text, beside) {
    const timeOf = (/** @type {string} */ local) => this.nearest(local.replace(" ", "T"));
    const when = this.among((text.match(LOCAL_TIME) ?? []).map(timeOf), beside);
    return beside === undefined ? text : text.replace(LOCAL_TIME, (local) => when(timeOf(local)));
  }

  /** None where a clock change skips the time, and two where it repeats it. @param {string} local */
  instants(local) {
    const asUtc = Date.parse(`${local}Z`);
    const offsets = Number.isNaN(asUtc) ? [] : [this.offset(asUtc - DAY), this.offset(asUtc + DAY)];
    return [...new Set(offsets)].map((offset) => asUtc - offset).filter((time) => time + this.offset(time) === asUtc);
  }

  /** For opening hours: the earlier of two, and for a skipped time as much later as the clocks went on. @param {string} local */
  nearest(local) {
    const asUtc = Date.parse(`${local}Z`);
    return this.instants(local)[0] ?? asUtc - this.offset(asUtc - DAY);
  }
}

/** @param {string} date as 2026-03-02 */
export function dayName(date) {
  const name = dayNames.get(date) ?? DAY_NAME.format(Date.parse(date)).replace(",", "");
  dayNames.set(date, name);
  return name;
}

/** @param {number} time */
export function iso(time) {
  return new Date(time).toISOString();
}
