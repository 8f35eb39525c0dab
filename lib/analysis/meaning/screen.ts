import type { Encoders } from '../encoder/encoder';
import { centred } from '../encoder/geometry';
import { corpusOfTexts } from '../text/corpus';
import type { ClauseSet } from '../themes/clause-set';
import { clauseSetOf } from '../themes/clause-set';
import { fitStudent, studentWords } from '../themes/fit-student';
import { WRITTEN_SENTENCES } from '../themes/place-built-in';
import type { StudentModel } from '../themes/student';
import { Student } from '../themes/student';
import type { Verdict } from '../themes/tagger';
import { Tagger } from '../themes/tagger';
import type { Anchors, Theme } from '../themes/theme';
import type { Heads } from '../themes/valence';
import type { MeaningLesson } from './lesson';
import { inDrawnOrder } from './sample';

/** Decides which clauses are worth the encoder's time. The student reads the others. */
export interface ScreenModel {
  student: StudentModel;
  /** The worth that a clause needs. */
  cut: number;
}

/** The reviews from which the cut, and the number of all clauses, is estimated. */
const TRIAL_REVIEWS = 8000;

/** The parts of a clause's worth, chosen on model-written complaints among real reviews; see docs/methods/themes.md. */
const WORTH = { unhappy: 0.5, surprise: 5, familiarity: 0.6, vague: 1, cost: 2, commonTheme: 1, fragment: 1 };
/** In tokens: what a call of the encoder costs beside them, and the fewest that can state a complaint. */
const TOKENS = { overhead: 6, fewest: 4 };
/** A theme with more bias is common, and the student has learned it well. */
const COMMON_BIAS = 0.02;

/** The student's verdict on a clause. Its worth is high for a short complaint that is unlike those which the shop hears all day. */
export function screenClause(
  student: Student,
  tagger: Tagger,
  set: ClauseSet,
  clause: number,
): { verdict: Verdict; worth: number } {
  const { profile, familiarity } = student.guess(set.corpus, clause);
  const verdict = tagger.judge(set, clause, profile);
  const { valence, surprise, isVague, tags } = verdict;
  const tokens = set.corpus.starts[clause + 1] - set.corpus.starts[clause];
  // Stars count for less here, since a complaint under good stars is the easiest to miss.
  const unhappy = Math.min(0, valence.complaint + 0.3 * set.stars[clause]) - Math.max(0, valence.praise);
  const worth =
    WORTH.unhappy * unhappy +
    WORTH.surprise * surprise -
    WORTH.familiarity * familiarity -
    WORTH.vague * Number(isVague) -
    WORTH.cost * Math.log(TOKENS.overhead + tokens) -
    WORTH.commonTheme * Number(tags.some(({ theme }) => theme.bias > COMMON_BIAS)) -
    WORTH.fragment * Number(tokens < TOKENS.fewest);
  return { verdict, worth };
}

/** Sets the cut so that about the budget passes. Null where every clause can. */
export async function fitScreen(
  { centre, themes, anchors, heads }: { centre: Float32Array; themes: Theme[]; anchors: Anchors; heads: Heads },
  lesson: MeaningLesson,
  read: { set: ClauseSet; vectors: Float32Array[] },
  encoders: Encoders,
): Promise<ScreenModel | null> {
  const reviews = inDrawnOrder(lesson).slice(0, TRIAL_REVIEWS);
  const trial = clauseSetOf(reviews, lesson.tone);
  const share = lesson.budget / ((trial.texts.length * lesson.reviews) / reviews.length);
  if (!(share < 1)) return null;

  const placed = (vectors: Float32Array[]): Float32Array[] => vectors.map((vector) => centred(vector, centre));
  const { words, familiarities } = studentWords(trial.corpus, corpusOfTexts(WRITTEN_SENTENCES));
  const fitted = fitStudent(
    words,
    await encoders.reviews.encode(words),
    corpusOfTexts([...read.set.texts, ...WRITTEN_SENTENCES]),
    [...read.vectors, ...placed(await encoders.fixed.encode(WRITTEN_SENTENCES))],
  );
  const model = { words, familiarities, ...fitted };
  const tagger = new Tagger(themes, anchors, heads);
  const student = new Student(model, (vector) => tagger.profileOf(vector));
  const worths = Float64Array.from(
    trial.texts,
    (_, clause) => screenClause(student, tagger, trial, clause).worth,
  ).sort();
  return { student: model, cut: worths[Math.min(worths.length - 1, Math.floor((1 - share) * worths.length))] };
}
