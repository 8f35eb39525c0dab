import { InputError } from '../../support/errors';
import type { Learner } from './fit';

export type ClassifierTask = 'category' | 'sentiment';

const plain: Learner = {
  loss: 'hinge',
  epochs: 3,
  learningRate: 0.2,
  dropout: 0,
  penalty: 0,
  supervision: 0,
  bayes: 0,
  balanced: false,
};

const BLENDED: Record<ClassifierTask, Partial<Learner>> = {
  category: { learningRate: 0.15, dropout: 0.3, supervision: 0.2, bayes: 0.05 },
  sentiment: { learningRate: 0.3, dropout: 0.5, supervision: 0.3, bayes: 0.05 },
};

export const DEFAULT_LEARNER = 'blend';

/** The learners that `compare` ranks and that a run can be told to use, by name. */
export function learnersFor(task: ClassifierTask): Map<string, Learner> {
  const logistic = (c: number): [string, Partial<Learner>] => [
    `logistic-c${c}`,
    { loss: 'logistic', epochs: 4, learningRate: 2, penalty: 1 / c },
  ];
  const changes: [string, Partial<Learner>][] = [
    [DEFAULT_LEARNER, BLENDED[task]],
    ['svm', {}],
    ...[0.3, 3, 30].map(logistic),
    ['naive-bayes', { loss: 'none', bayes: 0.2 }],
  ];
  return new Map(changes.map(([name, change]) => [name, { ...plain, balanced: task === 'sentiment', ...change }]));
}

export function learnerNamed(task: ClassifierTask, name = DEFAULT_LEARNER): Learner {
  const learners = learnersFor(task);
  const learner = learners.get(name);
  if (learner) return learner;
  throw new InputError(
    `There is no ${task} learner named "${name}". Choose one of: ${[...learners.keys()].join(', ')}.`,
  );
}
