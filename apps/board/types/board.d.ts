// The page's own types, and those of the routes under /board. Times that are numbers are milliseconds since the epoch.

type Children = import("preact").ComponentChildren;
type Zone = import("../src/main/resources/crossdock/internal/board/zone.js").Zone;
type Actions = import("../src/main/resources/crossdock/internal/board/actions.js").Actions;

interface Span {
  from: number;
  until: number;
}

interface Stay extends Assignment, Span {
  /** The index of its door. */
  row: number;
  booking?: Truck;
  /** From its arrival to its due time, or without one to its end. */
  window?: Span;
  /** When it is unloaded or loaded. In a plan of an older release, its whole stay. */
  work: Span;
  /** When its driver's free time ends, if it pays detention. */
  freeEnds?: number;
  /** Its place among the stays at its door. */
  turn: number;
  late?: Late;
  /** A late truck may break the connection of a load that it takes. */
  atRisk: boolean;
  /** The truck of its trailer's other stay. */
  trailer?: string;
  /** Its status of docked or departed rests on the plan, and on no report. */
  presumed: boolean;
}

/** A span in which what a plan needs of the crew or the floor stays the same, and so does what the site has. */
interface Level extends Span {
  needed: number;
  limit?: number;
}

interface Shortage extends Omit<Schema<"shortage">, "from" | "until">, Span {}

/** A site under one plan, indexed for drawing. */
interface Dock {
  site: Site;
  plan: Plan;
  zone: Zone;
  period: number;
  /** With the site's currency label. */
  money: (value: number) => string;
  trucks: Map<string, Truck>;
  stays: Map<string, Stay>;
  /** Stays long past, which the plan has only for their freight. They are not drawn, nor in `stays`. */
  bygone: Map<string, Stay>;
  byDoor: Stay[][];
  /** By door. */
  closures: Span[][];
  /** By truck: the loads that it brings or takes. */
  moves: Map<string, Move[]>;
  /** In order of time. A plan of an older release has none. */
  workload?: Record<Resource, Level[]>;
  shortages: Shortage[];
}

/** A new object asks the views to bring it into sight. */
interface Chosen {
  truck?: string;
  door?: string;
  destination?: string;
  time?: number;
  shortage?: Shortage;
  /** The truck's bar was pressed by keyboard. */
  byKey?: boolean;
}

/** Where a truck is being moved to. */
interface Proposal {
  truck: string;
  row: number;
  from: number;
}

interface Concern {
  text: string;
  truck?: string;
  /** Leads the text in place of a truck. */
  place?: { label: string; chosen: Chosen };
  /** Follow the text. */
  trucks?: string[];
  action?: Children;
  detail?: string;
}

interface ConcernGroup {
  title: string;
  urgent: boolean;
  concerns: Concern[];
  /** What they come to together. */
  total?: string;
  action?: Children;
}

/** How the user wants the files read. */
interface Hints {
  options: Record<string, string>;
  /** By the table's `name`. */
  tables: Map<string, TableChoices>;
  forget?: boolean;
  trucksOnly?: boolean;
}

interface TableChoices {
  holds?: string;
  /** By heading, the column that it is read as. It is empty for one to ignore. */
  columns?: Map<string, string>;
}

interface PreviewTable {
  place: string;
  /** By which an option names it. */
  name: string;
  holds: string;
  headerRow: number;
  headings: { text: string; example: string; readAs: string | null }[];
  choices: string[];
}

/** How the gateway would read a file. `events` are the first of `count`, without the one that has the `site`. */
interface Preview {
  siteId: string;
  exists: boolean;
  /** The ETag of the settings of a site that exists. */
  tag?: string;
  site?: SiteSettings;
  count: number;
  trucks: number;
  events: (DockEvent & { booking?: Outcome["booking"]; movedFrom?: string })[];
  /** How many trucks have each `booking`. Only for a site that exists, and answered in time. */
  bookings?: Record<string, number>;
  /** The first of `movedCount` known trucks that come on another day. */
  moved?: { truckId: string; from: string; to: string }[];
  movedCount?: number;
  errors: string[];
  notes: string[];
  skipped: string[];
  asked: string[];
  tables: PreviewTable[];
}

/** What a page that is one file carries in it. */
interface ReportData {
  now: string | null;
  site: Site;
  results: { plan: Plan; fleet: Pick<Fleet, "trucks" | "closures">; figures: Result }[];
}

type Role = "carrier" | "viewer" | "dispatcher" | "admin";

interface Caller {
  name: string;
  role: Role;
  /** For the role of that name. */
  carrier?: string;
  /** False where nothing authenticates. */
  signedIn: boolean;
}
