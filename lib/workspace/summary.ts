import type { ClassifierMetrics, SentimentMetrics } from '../analysis/models/metrics';
import type { Side } from '../analysis/topics/explanations';
import type { VineBias } from '../analysis/vine/vine-bias';
import type { FindingKind } from '../detectors/kinds';
import type { FileReport } from '../reviews/file-reader';
import type { EncoderName } from './ports';

/** `read` is the sum of the other four. */
export interface RowCounts {
  read: number;
  kept: number;
  duplicates: number;
  filtered: number;
  rejected: number;
}

/** `added`, `edited` and `unchanged` part the reviews of the run's files by what the collection had of them. */
export interface CollectionCounts {
  reviews: number;
  added: number;
  edited: number;
  unchanged: number;
  removed: number;
}

/** An analysis that the input could not support. */
export interface Skipped {
  analysis: string;
  reason: string;
}

export interface FileSummary extends Pick<FileReport, 'name' | 'format' | 'mapping' | 'read' | 'rejected' | 'causes'> {
  /** Where the rejected rows are listed; null when there are none. */
  rejects: string | null;
}

export interface CategoryModelSummary {
  id: string;
  training_reviews: number;
  /** On products that the scoring model never trained on. */
  held_out: ClassifierMetrics;
  /** Pairs of categories that text cannot tell apart. */
  siblings: string[][];
  /** Categories under the size floor. */
  left_out: string[];
}

export interface SentimentModelSummary {
  id: string;
  training_reviews: number;
  held_out: SentimentMetrics;
}

export interface TopicModelSummary {
  id: string;
  /** For each side that has topics: how many, the reviews they were fitted on, and their mean NPMI. */
  sides: Partial<Record<Side, { topics: number; training_reviews: number; coherence: number }>>;
}

export interface MeaningModelSummary {
  id: string;
  encoder: EncoderName;
  discovered_themes: number;
  /** Whether the budget lets the encoder read only some of the sentences. */
  screened: boolean;
}

/** Null for a task that the input could not support. */
export interface ModelSummaries {
  category: CategoryModelSummary | null;
  sentiment: SentimentModelSummary | null;
  topics: TopicModelSummary | null;
  /** Missing in format 1. */
  meaning?: MeaningModelSummary | null;
}

/** `runs/<id>/summary.json`. */
export interface Summary {
  run_id: string;
  /** ISO time. */
  started_at: string;
  /** True for the demo's generated reviews. */
  synthetic: boolean;
  /** Of the files that the run was given. */
  rows: RowCounts;
  /** This, `training` and `similar_products` are missing from a summary of format 1. */
  collection?: CollectionCounts;
  /** Of the run's models. `reason` is null unless this run trained them. */
  training?: { run_id: string; started_at: string; reviews: number; reason: string | null };
  /** When they were last worked out, and how many reviews have been added or edited since. */
  similar_products?: { as_of: string; reviews_since: number };
  products: number;
  /** First and last review date; null without dates. */
  period: { from: string; until: string } | null;
  files: FileSummary[];
  /** Files that hold no reviews or could not be read. */
  passed_over: { name: string; reason: string }[];
  /** What the reader must know before trusting the run, such as many rejected rows. */
  warnings: string[];
  findings: Record<FindingKind, number>;
  /** Against the workspace's last run; null on its first. */
  changes: {
    previous_run_id: string;
    new: number;
    gone: number;
    /** Not among those: the findings that came or went only because the models were trained again. */
    by_retraining?: { new: number; gone: number };
  } | null;
  /** The costliest among the categories' main complaints, with the reviews that say each. Missing in format 1. */
  main_complaints?: { theme: string; theme_id?: string; reviews: number }[];
  false_discovery_rate: number;
  skipped: Skipped[];
  models: ModelSummaries;
  /** What scored the reviews' tone, and how many contradict their stars. Only a model tells that. Null without text. */
  sentiment: { scored_by: 'model' | 'vader'; contradicting_reviews: number | null } | null;
  /** Null where it was skipped. */
  vine: VineBias | null;
  /** Seconds per stage. */
  timings: Record<string, number>;
  paths: { report: string; findings: string; findings_csv: string; explanations: string };
}

/** `runs/<id>/models.json`. */
export interface TrainedModels {
  summaries: ModelSummaries;
  /** The model that judges filing: the category model, or in a shop with one category a model of product groups. */
  judge: string | null;
  /** Why there is no judge. */
  no_judge: string | null;
  skipped: Skipped[];
}

/** All the reviews that a run worked from. In format 1 those were the ones that it was given. */
export const reviewCount = ({ collection, rows }: Summary): number => collection?.reviews ?? rows.kept;
