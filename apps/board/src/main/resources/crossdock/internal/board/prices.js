/**
 * What a site is asked for, and what each means. One that may be left out says what that does.
 * One that goes with a limit is asked for beside that.
 * @type {{name: keyof Prices, label: string, hint: string, empty?: string, step?: number, limit?: Resource}[]}
 */
export const PRICES = [
  {
    name: "detentionPerHour",
    label: "Detention per hour",
    hint: "What a carrier charges for a driver who is kept beyond the free minutes.",
    empty: "None",
  },
  {
    name: "freeMinutes",
    label: "Free minutes",
    hint: "How long a driver waits unpaid, from the appointment or a later arrival.",
    empty: "120",
    step: 1,
  },
  {
    name: "delayPerHour",
    label: "Delay per hour",
    hint: "What it costs you when a truck leaves after a soft deadline.",
  },
  {
    name: "travelPerUnitMeter",
    label: "Driving a pallet one metre",
    hint: "Forklift time, for the distance from door to door.",
  },
  {
    name: "storagePerUnit",
    label: "Storing a pallet",
    hint: "Putting it down and fetching it again, when its trucks do not meet.",
  },
  {
    name: "storagePerUnitHour",
    label: "Storing a pallet for an hour",
    hint: "On top of that, for its time on the floor. A truck may have its own price.",
    empty: "0",
  },
  {
    name: "storedTravelPerUnitMeter",
    label: "Driving a stored pallet one metre",
    hint: "It is still driven from its inbound door to its outbound door.",
    empty: "0",
  },
  {
    name: "missedPerUnit",
    label: "Leaving a pallet behind",
    hint: "When its truck leaves without it, or it gets none. If this is empty, trucks wait for all their loads, and none can be booked by destination.",
    empty: "Never",
  },
  {
    name: "shuntPerMove",
    label: "Shunting a trailer",
    hint: "When it is not loaded right after its unloading, at the same door.",
    empty: "0",
  },
  {
    name: "changePerTruck",
    label: "Moving a truck at short notice",
    hint: "The least that a new door or start must save when the truck is about to dock.",
    empty: "Automatic",
  },
  {
    name: "extraWorkerPerHour",
    label: "An extra worker for an hour",
    hint: "For each worker that a plan needs beyond the shifts'.",
    empty: "Needed with shifts",
    limit: "crew",
  },
  {
    name: "overflowPerUnitHour",
    label: "A pallet too many for an hour",
    hint: "For each pallet on the floor beyond its limit.",
    empty: "Needed with a limit",
    limit: "floor",
  },
];

/** A site's prices, with its delay by the hour even if it states it by the period. @param {SiteSettings} site @returns {Prices} */
export function hourly({ costs: { delayPerPeriod, ...costs }, periodMinutes }) {
  return delayPerPeriod === undefined
    ? costs
    : { ...costs, delayPerHour: Number(((delayPerPeriod * 60) / Number(periodMinutes)).toFixed(6)) };
}

/** Each price that a site has, after its label. @param {SiteSettings} site */
export function priceList(site) {
  const prices = hourly(site);
  return PRICES.filter(({ name }) => prices[name] !== undefined).map(({ name, label }) => `${label}: ${prices[name]}`);
}
