// The gateway's JSON, as far as the page reads it. Times are ISO 8601.

type Path = "integrated" | "sequential";
type Direction = "inbound" | "outbound";
type Policy = Path | "best" | "split";

interface Door {
  id: string;
  mode: Direction | "flexible";
  x: number;
  y: number;
  features?: string[];
}

interface Site {
  id: string;
  timeZone: string;
  periodMinutes: number;
  periodAnchor?: string;
  clock?: "wall" | "events";
  progress?: "assumed" | "reported";
  policy?: Policy;
  costs: Record<string, number | undefined>;
  doors: Door[];
  openingHours?: { days: string[]; from: string; until: string }[];
}

interface Cost {
  total: number;
  travel: number;
  storage: number;
  delay: number;
  missed: number;
  change: number;
}

interface Truck {
  id: string;
  direction: Direction;
  arrival: string;
  due: string;
  handlingMinutes?: number;
  carrier?: string;
  reference?: string;
  requires?: string[];
  pin?: { door?: string; start?: string };
  loads?: { to: string; units: number }[];
  arrivedAt?: string;
  dockedAt?: string;
  departedAt?: string;
  cost?: Cost;
}

interface Fleet {
  revision?: number;
  sequence?: number;
  trucks: Truck[];
  closures: { door: string; from: string; until?: string }[];
}

interface Assignment {
  truck: string;
  door: string;
  start: string;
  end: string;
  direction: Direction;
  delayPeriods: number;
  carrier?: string;
  reference?: string;
  status?: "overdue" | "arrived" | "docked" | "departed";
  pinned?: boolean;
}

interface Move {
  from: string;
  to: string;
  units: number;
  route: "direct" | "storage";
  fromDoor: string;
  toDoor?: string;
  reason?: string;
}

interface Explained {
  truck: string;
  reason: string;
}

interface Plan {
  round?: number;
  strategy: string;
  standsInFor?: Path;
  status: "optimal" | "feasible";
  cost: Cost;
  assignments: Assignment[];
  moves: Move[];
  late?: (Explained & { periods: number; heldBy?: string })[];
  missed?: { from: string; to: string; units: number; reason: string }[];
  overruns: (Explained & { periods: number })[];
  unplanned: Explained[];
  waiting?: string[];
  warnings: string[];
}

interface Status {
  siteId: string;
  revision: number;
  sequence: number;
  now: string;
  policy: Policy;
  round: number;
  lastRejectedAt: string | null;
  current: boolean;
  missedRounds: Record<Path, number>;
}

interface Rejection {
  rejectedAt: string;
  reason: string;
  input?: string;
}

interface Suggestions {
  reason?: string;
  suggestions: {
    door: string;
    start: string;
    end: string;
    delayPeriods: number;
    addedCost: Cost;
    keepsWaiting: string[];
  }[];
}

interface Figures {
  cost: Cost;
  palletMeters: number;
  storedPallets: number;
  lateTrucks: number;
}

interface Result extends Figures {
  solveMillis: number;
  gapPercent?: number;
  overrunPeriods?: number;
}

interface Round {
  round: number;
  siteTime: string;
  saving: number | null;
  integrated: Result | null;
  sequential: Result | null;
}

interface RoundSums extends Record<Path, Result & { wins: number; missed: number }> {
  count: number;
  ties: number;
  standIns: number;
  pairs: number;
}

interface Dockings extends Figures {
  trucks: number;
  unreported: number;
  pallets: number;
}

interface Day {
  date: string;
  over: boolean;
  policies: Policy[];
  arm: Path | null;
  inTrial: boolean;
  plannedSavingPercent: number | null;
  realisedCostPerPallet: number | null;
  rounds: RoundSums;
  dockings: Dockings;
}

interface Interval {
  mean: number;
  low: number;
  high: number;
}

type Verdict = Path | "too-few-days" | "no-clear-difference";

interface Comparison {
  planned: { verdict: Verdict; savingPercent: Interval | null; days: number; daysNeeded: number; rounds: RoundSums };
  realised: Record<Path, { days: number; costPerPallet: number | null }> & {
    verdict: Verdict;
    savingPerPallet: Interval | null;
    daysNeeded: number;
    dockings: Dockings;
  };
  days: Day[];
  recentRounds: Round[];
}

/** What a page that is one file carries in it. */
interface ReportData {
  now: string | null;
  site: Site;
  results: { plan: Plan; fleet: Fleet; figures: Result }[];
}

type Role = "viewer" | "dispatcher" | "admin";

interface Caller {
  name: string;
  role: Role;
  /** False where nothing authenticates. */
  signedIn: boolean;
}

interface Change {
  recordedAt: string;
  by: string | null;
  event: { type: string; truck?: Truck } & Partial<
    Record<"truckId" | "door" | "start" | "arrival" | "from" | "until", string>
  >;
}

interface Audit {
  changes: Change[];
  next: number | null;
}
