import { aggregateStage } from './aggregate/stage';
import { analyzeStage } from './analyze/stage';
import { countStage } from './count';
import { decideStage } from './decide/stage';
import { eraseStage } from './erase';
import { ingestStage } from './ingest/stage';
import { mergeStage } from './merge/stage';
import { prepareStage } from './prepare';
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
export const SAMPLING_STAGES = STAGES.slice(0, STAGES.indexOf(sampleStage) + 1);
