// A site's settings while they are being edited. Numbers are the text of their fields.

type WeeklyHours = NonNullable<Site["openingHours"]>[number];

/** A line of opening hours, or with workers a shift. */
type HoursRow = WeeklyHours & { workers?: string };

interface DoorRow {
  /** Stays the same when the door is renamed: its name in the draft's base, if it has one there. */
  key: string;
  id: string;
  mode: Door["mode"];
  x: string;
  y: string;
  features: string;
  closed: NonNullable<Door["closed"]>;
}

/** Metres, by the keys of the door that a pallet comes from and of the one that it goes to. */
type DistanceTable = Map<string, Map<string, string>>;

interface TypedSite {
  /** The settings that are one value, by name. */
  values: Record<string, string>;
  hours: HoursRow[];
  shifts: HoursRow[];
  /** They can only be removed here. */
  crewChanges: CrewChange[];
  doors: DoorRow[];
  /** Whether the distances count, or the positions. */
  listed: boolean;
  distances: DistanceTable;
  /** Distances from a spreadsheet that are not read yet. */
  pasted: string;
}

interface SiteDraft {
  /** The settings that were typed over. */
  base: SiteSettings;
  typed: TypedSite;
}

interface SiteEditor {
  name: string;
  /** As of this drawing. */
  draft: SiteDraft;
  isTouched: boolean;
  /** As of now. */
  current: () => SiteDraft;
  /** Without a draft, the form follows the site again. */
  replace: (draft: SiteDraft | undefined) => void;
  edit: (changes: Partial<TypedSite>) => void;
}
