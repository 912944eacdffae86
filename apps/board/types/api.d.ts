// Names for the gateway's JSON. `npm run types` generates the shapes from the OpenAPI document and its schemas.

type Schemas = import("../target/openapi.js").components["schemas"];

/** An id may be sent as a number, but comes back as text. And the generator takes a schema's `$defs` for a field. */
type Written<T> = string | number extends T
  ? Exclude<T, number>
  : T extends (infer Item)[]
    ? Written<Item>[]
    : T extends object
      ? { [Name in keyof T as Exclude<Name, "$defs">]: Written<T[Name]> }
      : T;

type Schema<Name extends keyof Schemas> = Written<Schemas[Name]>;

/** With fields that may be left out of a request, and that the gateway always writes. */
type Filled<T, Name extends keyof T> = T & Required<Pick<T, Name>>;

type Path = Schema<"path">;
type Policy = Schema<"policy">;
type Prices = Schema<"prices">;
type Door = Filled<Schema<"door">, "x" | "y">;
type SiteSettings = Omit<Schema<"site">, "doors" | "crewChanges"> & { doors: Door[]; crewChanges?: CrewChange[] };
type Site = Filled<SiteSettings, "periodMinutes">;
type Fleet = Schema<"Fleet">;
type Truck = Fleet["trucks"][number];
type Status = Schema<"Status">;
type Rejection = Schema<"rejection">;
type Suggestions = Schema<"Suggestions">;
type Change = Omit<Schema<"Changes">["changes"][number], "event" | "retracted" | "replaced"> & {
  event: DockEvent;
  retracted?: DockEvent;
  replaced?: DockEvent;
};
type Audit = Omit<Schema<"Changes">, "changes"> & { changes: Change[] };
type Accepted = Schema<"Accepted">;
type Outcome = Schema<"Outcome">;

/** With the fields of all its types, which the schema states as conditions. */
type DockEvent = Schema<"event"> &
  Partial<
    Schema<"report"> &
      Schema<"retraction"> &
      Schema<"pin"> &
      Schema<"span"> &
      Pick<CrewChange, "workers"> &
      Pick<Move, "to" | "destination"> &
      Pick<Truck, "arrival"> & { truck: Truck; site: SiteSettings; loads: Take[] }
  >;

/** The plan in force, a path's candidate, or a plan in a file. */
type Plan = Schema<"plan"> & Partial<Schema<"door-plan"> & Schema<"FlatCandidate">>;
type Cost = Schema<"cost">;
type Assignment = Schema<"assignment">;
type Move = Schema<"move">;
type Missed = NonNullable<Plan["missed"]>[number];
type Take = Schema<"take">;
/** The pallets of one inbound truck for one destination, or without one for the outbound truck that is meant. */
type Lot = Pick<Take, "from" | "destination">;
type Late = Schema<"late">;
type Leftover = Schema<"leftover">;
type Resource = Schema<"shortage">["resource"];
type CrewChange = Filled<Schema<"crewChange">, "from">;

type Comparison = Schema<"History">;
type Round = Schema<"comparison">;
type RoundSums = Schema<"RoundSums">;
type Dockings = Schema<"Dockings">;
type Interval = NonNullable<Schema<"Interval">>;
type Verdict = Schema<"Verdict">;

/** A path's figures for one round, or their sums over several. */
type Result = Filled<Partial<Schema<"result">>, "cost" | "solveMillis">;

type Contrast = Comparison["realised"]["contrasts"][number];

type PastVisit = Schema<"visit">;
type Results = Schema<"Results">;
type Measures = Schema<"Measures">;

type Standings = Schema<"Standings">;
type Standing = Standings["trucks"][number];
type DriversTruck = Schema<"DriversTruck">;
type Webhooks = Schema<"Webhooks">;
type Webhook = Webhooks["webhooks"][number];
