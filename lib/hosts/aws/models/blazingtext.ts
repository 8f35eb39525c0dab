import { InvokeEndpointCommand, type SageMakerRuntimeClient } from '@aws-sdk/client-sagemaker-runtime';
import { Classifier } from '../../../analysis/models/classifier';
import { foldFinder } from '../../../analysis/models/folds';
import { type ClassifierMetrics, MetricsTally } from '../../../analysis/models/metrics';
import { type TrainingReview, trainingSetOf } from '../../../analysis/models/training-set';
import { corpusOf, writtenHeadline } from '../../../analysis/text/corpus';
import { readLesson } from '../../../pipeline/decide/lesson';
import type { RunRequest } from '../../../pipeline/run';
import { readSample } from '../../../pipeline/sample';
import type { ReviewText } from '../../../reviews/review';
import { readDocument } from '../../../workspace/documents';
import { relabelled } from '../../../workspace/label-store';
import { loadModel } from '../../../workspace/model-store';
import type { ObjectStore } from '../../../workspace/ports';
import { runKeys } from '../../../workspace/run';
import { readPlan } from '../../../workspace/run-record';
import type { TrainedModels } from '../../../workspace/summary';
import { scratchKeys } from '../storage/keys';

const LABEL = '__label__';
/** Both candidates are scored on the products of this fold, and neither trains on them. */
const HELD_OUT_FOLD = 0;
/** At the longest body that is sampled by default, this stays under an endpoint's 4 MB. */
const REVIEWS_PER_REQUEST = 250;

/** `runs/<id>/blazingtext.json`. */
export interface CandidateScores {
  own: ClassifierMetrics;
  blazingtext: ClassifierMetrics;
}

export const candidateScoresKey = (runId: string): string => `${runKeys(runId).root}blazingtext.json`;

/** BlazingText splits at spaces and nowhere else. No underscore is kept, so no review can pass for a label. */
export function blazingTextTokens(review: ReviewText): string {
  const text = `${writtenHeadline(review) ?? ''} ${review.review_body ?? ''}`.toLowerCase();
  return text.match(/[\p{L}\p{M}\p{N}']+|[.!?\p{Extended_Pictographic}]/gu)?.join(' ') ?? '.';
}

const labelOf = (category: string): string => LABEL + encodeURIComponent(category);

/** A run's category model, and the reviews it learned from, split as it split them. */
export class BlazingTextTrial {
  private constructor(
    private readonly own: Classifier,
    private readonly training: TrainingReview[],
    private readonly heldOut: TrainingReview[],
  ) {}

  /** Null for a run that trained no category model. */
  static async open(store: ObjectStore, { run_id, settings }: RunRequest): Promise<BlazingTextTrial | null> {
    const keys = runKeys(run_id);
    const { category } = (await readDocument<TrainedModels>(store, keys.models)).summaries;
    if (category === null || (await readPlan(store, run_id)).retrained === null) return null;
    const { classifier, folds } = await loadModel<'category'>(store, category.id);
    const foldOf = foldFinder(folds);
    const sample = relabelled(await readSample(store, keys.sample), (await readLesson(store, run_id)).labels);
    const reviews = trainingSetOf(sample, settings.seed).reviews.filter((review) =>
      classifier.classes.includes(review.product_category ?? ''),
    );
    return new BlazingTextTrial(
      new Classifier(classifier),
      reviews.filter((review) => foldOf(review) !== HELD_OUT_FOLD),
      reviews.filter((review) => foldOf(review) === HELD_OUT_FOLD),
    );
  }

  async writeChannels(store: ObjectStore, runId: string): Promise<void> {
    for (const [channel, reviews] of Object.entries({ train: this.training, validation: this.heldOut })) {
      const lines = reviews.map((it) => `${labelOf(it.product_category as string)} ${blazingTextTokens(it)}\n`);
      // The sample is in order of month, and BlazingText learns in the order given.
      const shuffled = lines.map((line, i) => ({ line, place: Math.imul(i, 0x9e3779b1) }));
      const content = shuffled.sort((a, b) => a.place - b.place).map(({ line }) => Buffer.from(line));
      await store.write(`${scratchKeys(runId).blazingText}${channel}/reviews.txt`, Buffer.concat(content));
    }
  }

  async score(runtime: SageMakerRuntimeClient, endpoint: string): Promise<CandidateScores> {
    const { classes } = this.own;
    const [own, blazingtext] = [new MetricsTally(classes), new MetricsTally(classes)];
    for (let start = 0; start < this.heldOut.length; start += REVIEWS_PER_REQUEST) {
      const reviews = this.heldOut.slice(start, start + REVIEWS_PER_REQUEST);
      const ours = this.own.probabilities(corpusOf(reviews), HELD_OUT_FOLD);
      const theirs = await askBlazingText(runtime, endpoint, reviews, classes);
      reviews.forEach(({ product_category }, i) => {
        own.add(classes.indexOf(product_category as string), ours[i]);
        blazingtext.add(classes.indexOf(product_category as string), theirs[i]);
      });
    }
    return { own: own.result(), blazingtext: blazingtext.result() };
  }
}

/** For each review, the probability of each class. */
export async function askBlazingText(
  runtime: SageMakerRuntimeClient,
  EndpointName: string,
  reviews: ReviewText[],
  classes: string[],
): Promise<Float32Array[]> {
  const Body = JSON.stringify({ instances: reviews.map(blazingTextTokens), configuration: { k: classes.length } });
  const response = await runtime.send(
    new InvokeEndpointCommand({ EndpointName, ContentType: 'application/json', Body }),
  );
  const answers: { label: string[]; prob: number[] }[] = JSON.parse(response.Body.transformToString());
  const labels = classes.map(labelOf);
  // Its probabilities can be a little over 1.
  return answers.map(({ label, prob }) => Float32Array.from(labels, (it) => Math.min(1, prob[label.indexOf(it)] ?? 0)));
}
