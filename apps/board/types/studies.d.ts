// What the commands review and advise write, and the routes under /board/studies answer.

interface StudyBasis {
  scope: {
    site: string;
    currency: string | null;
    from: string;
    until: string;
    days: number;
    trucks: number;
    pallets: number;
  };
  assumptions: string[];
}

interface ReviewOutcome {
  cost: Cost;
  overrunMinutes: number;
  lateTrucks: number;
  minutesOnSite: number;
  minutesInYard: number;
  detentionMinutes: number;
  palletMeters: number;
  storedPallets: number;
  leftBehind: number;
  saving: {
    amount: number;
    percent: number;
    cheaperDays: number;
    worstDayPercent: number;
    bestDayPercent: number;
  } | null;
}

type ReviewColumn = "actual" | "integrated" | "sequential" | "fcfs";

interface Review extends StudyBasis, Record<ReviewColumn, ReviewOutcome> {
  finding: string[];
  days: ({ date: string } & Record<ReviewColumn, number>)[];
}

interface Curve {
  question: "flexible-doors" | "workers" | "doors" | "floor" | "growth" | "what-if";
  title: string;
  finding: string;
  noisePercent: number;
  points: {
    change: string;
    door: string | null;
    asNow: boolean;
    recommended: boolean;
    total: number;
    saving: number;
    withinNoise: boolean;
    stepSaving: number;
    stepWithinNoise: boolean;
    unserved: number;
    lateTrucks: number;
    overrunPeriods: number;
    peakWorkers: number;
    peakFloorUnits: number;
  }[];
}

type StudyAnswer = Review | (StudyBasis & { curves: Curve[] });

/** How a study stands. `stage` is the reason if it has failed. */
interface Finding {
  state: "waiting" | "running" | "done" | "failed";
  stage: string;
  percent: number;
  answer: StudyAnswer | null;
}
