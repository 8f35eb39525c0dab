import { addScaled } from '../../encoder/geometry';
import type { FitProblem } from '../fit';
import { lessMean, solveRidge, standardScores } from './algebra';
import type { Lesson, TaughtWord } from './lesson';

/** A class's name counts as this much of its reviews' mean vector. */
const NAME_WEIGHT = 0.03;
/** The mean vector of a class with few reviews is mostly noise, so it is shrunk as by this many more at the centre. */
const CENTRE_SHRINKAGE = 15;
/** Added to the reviews' covariance, in units of the variance that vectors spread evenly would have. */
const COVARIANCE_SHRINKAGE = 2.5;

/** How far the encoder puts each text towards each class, in standard deviations. */
export interface ClassScores {
  /** In step with the training rows. */
  reviews: Float32Array[];
  words: { word: TaughtWord; scores: Float32Array }[];
}

/** By linear discriminants of the training rows. Words that only held-out reviews use are left out, as new ones are. */
export function classScores({ trainRows, labels, classes }: FitProblem, lesson: Lesson): ClassScores {
  const reviews = lessMean(Array.from(trainRows, (row) => lesson.reviews[row]));
  const sizes = new Int32Array(classes);
  for (const row of trainRows) sizes[labels[row]]++;
  const centres = lesson.names.map((name) => name.map((value) => NAME_WEIGHT * value));
  trainRows.forEach((row, i) => {
    addScaled(centres[labels[row]], reviews[i], 1 / (sizes[labels[row]] + CENTRE_SHRINKAGE));
  });
  const directions = solveRidge(reviews, (COVARIANCE_SHRINKAGE * reviews.length) / reviews[0].length, centres);

  const isTrainedOn = new Set(trainRows);
  const words = lesson.words.filter(({ examples }) => examples?.some((row) => isTrainedOn.has(row)) ?? true);
  const vectors = words.map((word) => word.vector);
  return {
    reviews: standardScores(reviews, directions),
    words: standardScores(vectors, directions).map((scores, i) => ({ word: words[i], scores })),
  };
}
