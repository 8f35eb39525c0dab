import { sum } from '../support/numbers';
import { aggregateStage } from './aggregate/stage';
import { analyzeStage } from './analyze/stage';
import { casesStage } from './cases/stage';
import { countStage } from './count';
import { decideStage } from './decide/stage';
import { eraseStage } from './erase';
import { ingestStage } from './ingest/stage';
import { mergeStage } from './merge/stage';
import { prepareMonthsStage, prepareStage } from './prepare';
import { publishStage } from './publish/stage';
import { releaseStage } from './release';
import { sampleStage } from './sample';
import type { Stage } from './stage';
import { trainStage } from './train/stage';

/** The pipeline, in order. The local runner, its progress and timings, and the state machine all follow from this list. */
export const STAGES: readonly Stage[] = [
  ingestStage,
  mergeStage,
  decideStage,
  prepareStage,
  countStage,
  sampleStage,
  trainStage(),
  analyzeStage,
  aggregateStage,
  publishStage,
  casesStage,
  eraseStage,
  releaseStage,
];

export const STAGE_NAMES = STAGES.map(({ name }) => name);

type StageOn<On> = Extract<Stage, { on: On }>;

export function stagesOn<On extends Stage['on']>(on: On): StageOn<On>[] {
  return STAGES.filter((stage): stage is StageOn<On> => stage.on === on);
}

/** For a thread, a function or a container that is told only a stage's name. */
export function stageNamed<On extends Stage['on']>(name: string, on: On): StageOn<On> {
  const stage = stagesOn(on).find((candidate) => candidate.name === name);
  if (!stage) throw new Error(`No stage named "${name}" runs on ${on}.`);
  return stage;
}

/** The stages that end with the training sample, for commands that need no more than that. */
export const SAMPLING_STAGES: readonly Stage[] = [
  ingestStage,
  mergeStage,
  decideStage,
  prepareMonthsStage,
  countStage,
  sampleStage,
];

/** Roughly how a run's time is spent. Any other stage counts as 1. */
const STAGE_WEIGHTS: Record<string, number> = { ingest: 2, train: 8, analyze: 12, aggregate: 2 };

/** How far a run has got, from 0 to 1, with a share of one stage done. */
export function progressAt(stage: string, share: number): number {
  const weights = STAGE_NAMES.map((name) => STAGE_WEIGHTS[name] ?? 1);
  const at = STAGE_NAMES.indexOf(stage);
  return at < 0 ? 0 : (sum(weights.slice(0, at)) + share * weights[at]) / sum(weights);
}
