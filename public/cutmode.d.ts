// Types for `window.cutmode`, <cutmode-calculator> and its messages. See docs/embedding.md.

import type { Job, Setup } from "./job.js";

export type * from "./job.js";

export interface Fault {
  code: "invalid" | "infeasible" | "unbounded" | "not_loaded";
  field?: string;
  message: string;
}

/** Names of limits, such as `power`. Later versions add to them. */
export type Limits = string[];

export interface Mode {
  depth_mm: number;
  feed_mm_rev: number;
  speed_m_min: number;
  life_min: number;
  removal_cm3_min: number;
  /** Absent, as is the power, only for a hole tool without a law of torque. */
  force_n?: number;
  power_kw?: number;
  rpm?: number;
  binding: Limits;
  broken: Limits;
}

interface Factors {
  depth_factor?: number;
  feed_factor?: number;
  speed_factor?: number;
}

interface WearCourse {
  value: number;
  time_min: number;
  cost: number;
  energy_kwh: number;
  steps: (Mode & Record<"wear_mm" | "time_min" | "parts" | "size_error_mm" | "path_m", number> & { rz_um?: number; temperature_c?: number })[];
}

interface OneCut {
  mode: Mode;
  cutting_min: number;
  time_min: number;
  cost?: number;
  unchecked?: Limits;
}

interface ProgramTotals {
  feed_min: number;
  time_min: number;
  removed_cm3: number;
  edge_used: number;
  peak: Record<"depth_mm" | "force_n" | "power_kw", number>;
  /** Worst first. Lines count from 1. */
  findings: { line: number; code: string; message: string }[];
}

/** The answer to each kind of task. */
export interface Answers {
  best_mode: { mode: Mode; passes?: number; cutting_min?: number; time_min?: number; cost?: number; unchecked?: Limits };
  facing: OneCut & { capped_from_mm?: number };
  grooving: OneCut & { capped_from_mm?: number };
  drilling: OneCut & { torque_nm: number; torque_from: "torque_law" | "force_law"; thrust_n?: number };
  feed_sweep: { rows: Mode[]; unchecked?: Limits };
  speed_sweep: { rows: Mode[]; full_load: Mode; unchecked?: Limits };
  profile: {
    time_min: number;
    edge_used: number;
    cost?: number;
    broken: Limits;
    unchecked?: Limits;
    undercut?: true;
    scheme: "axis" | "contour";
    passes: Record<"depth_mm" | "from_mm" | "to_mm" | "time_min", number>[];
    rows: (Mode & { pass: number; l_mm: number; air?: true })[];
    program?: { text: string; time_min: number; passes: { work: string; tool: number; time_min: number }[]; uncut?: true };
  };
  program: ProgramTotals & {
    tools: { number: number; kind: string; size_mm: number; time_min: number; cutting_min: number; edge_used: number | null }[];
    /** A load that is unknown is null. */
    blocks?: (Record<"line" | "time_min" | "depth_mm", number> &
      Record<"feed_mm_rev" | "speed_m_min" | "force_n" | "power_kw" | "edge_used", number | null>)[];
    retuned?: ProgramTotals & { text: string };
    not_retuned?: string;
  };
  fit: { r2: number; suspect_rows: number[] } & (
    | { c: number; exponents: Record<string, number>; margins_95?: Record<string, number> }
    | { coefficients: number[]; margins_95?: number[] }
  );
  life_reserve: Factors & {
    life_ratio: number;
    across_bands?: Factors;
    mix?: Factors;
    life_change_percent?: Record<"exact" | "linear" | "depth" | "feed" | "speed", number>;
  };
  wear_plan: WearCourse & { constant: WearCourse };
  stepped_hole: Record<"cost" | "machine_cost" | "change_cost" | "tool_cost" | "time_min", number> & {
    life_ratio?: number;
    steps: (Mode & Record<"time_min" | "holes" | "life_m", number>)[];
    unchecked?: Limits;
  };
}

/** What the names of a setup's `catalogue` were taken for, and what was assumed. */
export interface Catalogued {
  material: string;
  hardness_hb: number;
  grade: string;
  machine: string | null;
  notes: string[];
}

export type Answer<Kind extends keyof Answers = keyof Answers> = (Answers[Kind] & { catalogue?: Catalogued }) | { error: Fault };

export interface Solver {
  solve<Kind extends keyof Answers>(job: Job & { task: { kind: Kind } }): Promise<Answer<Kind>>;
  solve(job: string): Promise<Answer>;
}

export type CalculatorId = "best" | "facing" | "grooving" | "drilling" | "feed" | "speed" | "contour" | "fit" | "reserve" | "wear" | "holes";

/** One tool in one work material. */
export interface Tool extends Omit<Setup, "machine" | "deflection" | "life_min" | "costs"> {
  id: string;
  name: string;
  speed_law: NonNullable<Setup["speed_law"]>;
}

/** From one end of a range to the other, in either order. */
export type Range = [number, number];

/** What a catalogue prints for one group of ISO 513, or for one material. */
export type CuttingData = ({ group: "P" | "M" | "K" | "N" | "S" | "H"; material?: string } | { material: string }) & {
  /** With its scale, such as `180 HB`. */
  hardness?: string;
  /** Needed for an insert, and refused for a blade or a drill. */
  depth_mm?: Range;
  feed_mm_rev: Range;
  speed_m_min: Range;
  life_min: number;
};

/** An insert, a blade or a drill, as its catalogue prints it. */
export type CatalogueTool = ({ insert: string } | { width_mm: number } | { diameter_mm: number }) & {
  id: string;
  name: string;
  grade?: "coated" | "carbide" | "hss";
  cutting_data: CuttingData[];
};

/** The content of a file from "Save to a file". */
export interface Inputs {
  kind: "cutmode-job";
  format: 1;
  calculator: CalculatorId;
  job: object;
  machine?: object;
  tool?: object;
  drill?: object;
  hole_tool?: object;
}

interface Kinds {
  best: "best_mode";
  facing: "facing";
  grooving: "grooving";
  drilling: "drilling";
  feed: "feed_sweep";
  speed: "speed_sweep";
  contour: "profile";
  fit: "fit";
  reserve: "life_reserve";
  wear: "wear_plan";
  holes: "stepped_hole";
}

/** Testing `calculator` tells the type of `answer`. */
export type AnswerDetail = { [Id in CalculatorId]: DetailOf<Id> }[CalculatorId];

interface DetailOf<Id extends CalculatorId> {
  calculator: Id;
  /** Null if the host gave no tools. */
  tool: string | null;
  /** Null, as is the summary, while an input is wrong. */
  job: Job | null;
  answer: Answer<Kinds[Id]>;
  /** As it is shown, in the visitor's language and units. */
  summary: {
    headline: string;
    figures: { name: string; value: string; unit: string }[];
    notes: { tone: "plain" | "caution" | "broken"; text: string }[];
  } | null;
}

export interface CutmodeCalculator extends HTMLElement, Solver, Omit<Configuration, "theme"> {
  theme?: Configuration["theme"] | "host";
}

export interface Configuration {
  calculator?: CalculatorId | null;
  language?: "en" | "ru" | null;
  units?: "metric" | "inch" | null;
  theme?: "system" | "light" | "dark" | null;
  accent?: string | null;
  tools?: (Tool | CatalogueTool)[] | null;
  tool?: string | null;
  locked?: boolean;
  compact?: boolean;
  inputs?: Inputs | null;
}

export type HostMessage = { cutmode: 1 } & (
  | ({ type: "configure" } & Configuration & { colours?: Record<"text" | "background", string> | null; reselect?: boolean; reopen?: boolean })
  | { type: "solve"; id?: unknown; job: Job | string }
);

export type FrameMessage = { cutmode: 1 } & (
  | { type: "ready" }
  | { type: "size"; height: number }
  | ({ type: "answer" } & AnswerDetail)
  | { type: "solved"; id: unknown; answer: Answer }
  | { type: "error"; error: Fault }
);

declare global {
  interface Window {
    cutmode: Solver;
  }

  interface HTMLElementTagNameMap {
    "cutmode-calculator": CutmodeCalculator;
  }

  interface GlobalEventHandlersEventMap {
    "cutmode-answer": CustomEvent<AnswerDetail>;
    "cutmode-error": CustomEvent<Fault>;
  }
}
