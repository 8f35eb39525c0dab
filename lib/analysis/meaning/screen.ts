import type { Encoders } from '../encoder/encoder';
import { centred } from '../encoder/geometry';
import type { ClauseSet } from '../themes/clause-set';
import { clauseSetOf, corpusOfTexts } from '../themes/clause-set';
import { WRITTEN_SENTENCES } from '../themes/place-built-in';
import type { StudentModel } from '../themes/student';
import { fitStudent, Student, studentWords } from '../themes/student';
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

/** High for what the student takes for a complaint with a cause, and for what it has no words for. */
export function worthOf({ valence, complaint, isVague }: Verdict, unknown: number): number {
  return Math.min(1, valence.complaint) + 7 * complaint + 3 * unknown - 2 * Number(isVague);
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
  const words = studentWords(trial.corpus, corpusOfTexts(WRITTEN_SENTENCES));
  const model = fitStudent(
    words,
    placed(await encoders.reviews.encode(words)),
    corpusOfTexts([...read.set.texts, ...WRITTEN_SENTENCES]),
    [...read.vectors, ...placed(await encoders.fixed.encode(WRITTEN_SENTENCES))],
  );
  const tagger = new Tagger(themes, anchors, heads);
  const student = new Student(model, (vector) => tagger.profileOf(vector));
  const worths = Float64Array.from(trial.texts, (_, clause) => {
    const { profile, unknown } = student.guess(trial.corpus, clause);
    return worthOf(tagger.judge(trial, clause, profile), unknown);
  }).sort();
  return { student: model, cut: worths[Math.min(worths.length - 1, Math.floor((1 - share) * worths.length))] };
}
