// What the build hands to the scripts (see publish/browser/), and what they hand to each other.
// An instant is in seconds of UTC since 1970, a day is counted from 1970-01-01, and NaN does not happen.

declare const WORDS: {
  text: Record<string, string>;
  /** The names of the day's times, in order. */
  times: string[];
  dayTimes: TimeOfDay[];
  /** By the day's number modulo 5. */
  pasaran: string[];
  /** The instruction for each rashd construction, by its letter. */
  ways: Record<string, string>;
  signs: {
    substituted: string;
    missing: string;
    nextDay: string;
    previousDay: string;
    poor: string;
    best: string;
  };
};

/** A row of the table in falak/prayer/times.py, without the fields that are empty. */
interface TimeOfDay {
  name: string;
  rule: "altitude" | "transit" | "shadow" | "offset";
  figure?: string | number;
  anchor?: string;
  never_crosses?: string;
  adhan?: true;
  deadline?: true;
  fast?: "begins" | "ends";
}

interface SunReading {
  held_times: string[];
  held_shadow: boolean;
  held_at: "0h" | "noon";
  only_in_indonesia: boolean;
}

interface Zone {
  offset(at: number): number;
  label(at: number): string;
}

type HijriMonthRow = [firstDay: number, year: number, month: number, status: "announced" | "predicted"];

interface HijriDate {
  year: number;
  month: number;
  day: number;
  status: "announced" | "predicted";
}

interface Time {
  at: number;
  /** What stands in for it, or why it is missing; empty for an ordinary time. */
  mark: string;
  iqamah: number;
}

/** Between commas, each value's change from the last known one: nothing for 0, and `x` for no value, or for none at all. */
type Changes = string;

/** Some days in a row at one place. */
interface Run {
  firstDay: number;
  zone: [since: number, offset: number, label: string][];
  months: HijriMonthRow[];
  /** For each of the times, minutes from 00:00 UTC of each date. */
  times: Changes[];
  /** Likewise; empty where the place has no iqamah. */
  iqamah: Changes[];
  marks: Record<string, string>[];
  /** Only where the place asks for the night's times. `substituted` has the indexes of days. */
  night?: { names: string[]; times: Changes[]; substituted: number[] };
}

/** What a timetable says of its place, in one language. */
interface PlaceTexts {
  region: string;
  point: string;
  method: string;
  /** When the fast begins. */
  fast: string;
  iqamah: string;
}

interface PlaceYear extends Run {
  name: string;
  address: string;
  /** By the language's code. */
  texts: Record<string, PlaceTexts>;
  method: [name: string, changed: boolean, followedRegency: string | null];
  /** Each Ramadan that lies only partly in this year, whole. */
  ramadans: Run[];
  /** Null where there is no qibla. */
  rashd: { time: Changes; ways: string; poor: number[] } | null;
}

interface PlaceDay {
  day: number;
  times: Time[];
  method: PlaceYear["method"];
  hijri: HijriDate;
  /** The date that begins at this day's sunset. */
  evening: HijriDate;
  rashd: { timeOfDay: number; way: string; poor: boolean } | null;
}

interface Upcoming {
  day: number;
  row: number;
  time: Time;
  /** `adhan` for the first minute of a prayer's time, and `iqamah` while that is awaited. */
  stage: "coming" | "adhan" | "iqamah";
  until: number;
}

/** A month or a Ramadan. */
interface Period {
  /** As in an address: `2027-02` or `ramadan-1448`. */
  key: string;
  /** The year whose data holds all its days. */
  year: number;
  first: number;
  last: number;
  name: string;
  title: string;
  /** Its span in the other calendar. */
  dates: string;
  ramadan: { status: string; predicted: boolean } | null;
}

declare const PERIODS: Period[];

/** A place's period, as text that only has to be laid out. */
interface PlaceTimetable extends PlaceTexts {
  name: string;
  address: string;
  zone: Zone;
  /** The zone's name, and where the clocks change, from when. */
  zoneLabel: string;
  nightNames: string[];
  days: {
    day: number;
    hijri: HijriDate;
    times: Time[];
    cells: string[];
    iqamahs: string[];
    night: string[];
  }[];
}

/** What a picture says of the site. */
interface PictureSite {
  publisher: string;
  /** Empty without `base_url`. */
  address: string;
  colours: Record<string, string>;
  /** The logo or the emblem, as a `data:` address. */
  mark: string;
  ownLogo: boolean;
  words: Record<string, string>;
}

interface TextStyle {
  size: number;
  colour: string;
  bold?: boolean;
  serif?: boolean;
  align?: CanvasTextAlign;
  /** Between letters, in pixels. Older browsers ignore it. */
  spacing?: number;
}

/** A strip across a picture, measured before it is drawn. */
interface Strip {
  height: number;
  draw(top: number): void;
}

interface PlaceIndex {
  regions: string[];
  /** One is empty, for the places that have none. */
  districts: string[];
  places: [
    name: string,
    slug: string,
    region: number,
    district: number,
    latitude: number,
    longitude: number,
    address?: string,
  ][];
}

interface SunYear {
  /** In Terrestrial Time, as each column has a value for 00:00 of each day. */
  firstDay: number;
  ttMinusUtc: [since: number, seconds: number][];
  declination: number[];
  /** At Greenwich, less 180°. */
  hourAngle: number[];
  equationOfTime: number[];
  parallax: number[];
  months: HijriMonthRow[];
}

type SunAt = (at: number) => {
  declination: number;
  hourAngle: number;
  equationOfTime: number;
  parallax: number;
};

interface Point {
  latitude: number;
  longitude: number;
}

interface Station extends Point {
  zone: Zone;
}

type Rounding = "up" | "down" | "nearest";

interface Rules {
  fajr_altitude_deg: number;
  isha_altitude_deg: number | null;
  isha_after_maghrib_min: number | null;
  isha_after_maghrib_ramadan_min: number | null;
  horizon_deg: number;
  duha_altitude_deg: number;
  asr_shadow_ratio: number;
  imsak_before_fajr_min: number;
  margins_min: number[];
  dhuhr_after_transit_s: number;
  maghrib_ramadan_min: number;
  rounding: Rounding;
  sunrise_rounding: Rounding;
  sun_at: string;
  dip: "none" | "horizon" | "twilight";
  adjustments_min: number[];
  high_latitude: string;
  polar: string;
  summary: string;
}

interface VillageTile {
  /** Each regency's name and province, by its code. */
  regencies: Record<string, string>;
  /** By the district's code. Each village is a step north and a step east from the tile's village before. */
  districts: Record<string, [name: string, steps: number[]]>;
  /** Whether the south-western corner is in Indonesia or its waters. */
  cornerAtHome: boolean;
  /** Lines, each as its first point and the steps from there. */
  border: number[][];
}

interface NearDistrict {
  /** The regency's code, and its name with its province. */
  code: string;
  regency: string;
  district: string;
  km: number;
}

interface Moment {
  at: number;
  /** An index into the offsets. */
  column: number;
  way: string;
  altitude: number;
  window: number;
  poor: boolean;
  best: boolean;
}

interface RashdDay {
  moments: Moment[];
  /** For each offset, whether the Sun crosses its plane at all, even by night. */
  crossed: boolean[];
}

interface Direction {
  azimuth: number;
  distance: number;
  near: "kaaba" | "antipode" | null;
}

declare const FIELD: {
  years: number[];
  qibla: {
    model: string;
    models: string[];
    kaaba: Point;
    radius: number;
    flattening: number;
    sphereRadius: number;
    undefinedWithin: number;
    nearKaaba: number;
    nearAntipode: number;
  };
  rashd: {
    offsets: number[];
    /** Two for each offset: the Sun ahead, and the Sun behind. */
    letters: string[];
    tolerance: number;
    lowest: number;
    highest: number;
    handiest: [number, number];
  };
  /** The base in centimetres of a triangle on the shadow, and the largest angle that one can lay out. */
  triangle: { base: number; steepest: number };
  prayer: {
    /** The first is the site's own. `rules` has the lowland's, then each kind of highland's. */
    methods: { key: string; name: string; dipReplacesHighlands: boolean; rules: Rules[] }[];
    /** By a method's `sun_at`. */
    sunAt: Record<string, SunReading>;
    /** The dip for one metre. */
    dip: number;
    elevationRange: [number, number];
    indonesianZones: string[];
    indonesianLatitudeLimit: number;
    polarCircle: number;
    furthestDays: number;
    shortestDhuhr: number;
  };
  highlands: (Point & { code: string; name: string; kind: number })[];
  villages: {
    tileDegrees: number;
    /** Each tile's name: the latitude and longitude of its south-western corner. */
    tiles: string[];
    /** The steps to a degree, in a tile's villages and in its border. */
    villageSteps: number;
    borderSteps: number;
    kmPerDegree: number;
    reachKm: number;
    borderKm: number;
  };
  /** Indonesia's zones, each with the seats of its regencies. */
  zones: { name: string; label: string; seats: [latitude: number, longitude: number][] }[];
};
