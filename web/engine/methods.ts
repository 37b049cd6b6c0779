/** The methods of the Go bridge, wasm/methods.go, lab.go and learning.go: [arguments, reply]. */
import type {
  CountOptions,
  Counts,
  Evaluation,
  ExplainOptions,
  Explanation,
  Info,
  Inspection,
  Log,
  Pin,
  Reestimation,
  SampleOptions,
  Samples,
  Sentence,
  SettingValues,
  TagOptions,
  Term,
} from "./types.js";

export interface Definition {
  name: keyof SettingValues;
  kind: "choice" | "number" | "integer" | "list";
  choices?: string[];
  min: number;
  help: string;
  needs?: keyof SettingValues;
  needsValues?: string[];
}

export interface CorpusFile {
  Name: string;
  Data: Uint8Array;
}

export interface CorpusOptions {
  format: string;
  column: string;
  encoding: string;
  skipBad: boolean;
}

export interface LabData {
  corpus: CorpusFile[];
  gold?: CorpusFile[];
  options: CorpusOptions;
  /** The percentage of the corpus that serves as gold when there are no gold files. */
  holdOut?: number;
}

export interface Preview {
  reports: {
    file: string;
    format: string;
    encoding: string;
    sentences: number;
    tokens: number;
    skipped: number;
    notes: string[];
  }[];
  tags: number;
  first: { words: string[]; tags: string[] }[];
}

export interface Trial {
  label: string;
  percent: number;
  tokens: number;
  accuracy: number;
  unknownAccuracy: number;
  sentenceAccuracy: number;
  macroF1: number;
  seconds: number;
  optimal?: number;
  best?: boolean;
}

export interface LabMethods {
  preview: [LabData, Preview];
  train: [LabData, Uint8Array];
  evaluate: [
    LabData & { model: Uint8Array; settings: SettingValues },
    { evaluation: Evaluation; sentences: (string[] | null)[]; onTraining: boolean },
  ];
  experiment: [LabData & { name: string }, Trial[]];
}

/** These also take a tagger's handle, which the runtime adds. */
export interface TaggerMethods {
  tag: [TagOptions & { text: string }, Sentence[]];
  tagTokens: [{ words: readonly string[] }, string[]];
  format: [Pick<TagOptions, "input"> & { text: string; output: string }, Uint8Array | null];
  explain: [ExplainOptions & { words: readonly string[] }, Explanation];
  inspect: [Pin & { words: readonly string[]; pins?: readonly Pin[] }, Inspection];
  transitions: [{ earlier: string; tags: string[] }, Log[][]];
  transition: [{ earlier: string; previous: string; tag: string }, Term];
  reestimate: [{ text: string; iterations: number }, Reestimation];
  sample: [SampleOptions, Samples];
}

export interface Methods extends LabMethods, TaggerMethods {
  count: [CountOptions & { text: string }, Counts];
  definitions: [object, Definition[]];
  load: [{ model: number; data: Uint8Array }, Info];
  configure: [{ model: number; tagger: number; settings: SettingValues }, SettingValues];
  release: [{ model: number } | { tagger: number }, boolean];
  words: [{ model: number; text: string }, string[]];
}
