import { meanOf } from '../../support/numbers';
import { addScaled, centred, joinRows, meanVector, splitRows, unit } from '../encoder/geometry';
import { MOST_CHOSEN, VectorTable } from '../encoder/vector-table';
import { dot } from '../encoder/vectors';
import type { Corpus } from '../text/corpus';
import { TokenKind } from '../text/lexicon';
import { tokensOf } from './clause-set';
import { familiarityOf, rowFinder, type StudentModel } from './student';

const WORDS = 6000;
/** A word that is in this share of the clauses starts with half the weight of a rare one. */
const COMMON = 0.02;
/** How hard a word's vector is held to where it starts. */
const RIDGE = 1.5;
/** More change the fit by less than 0.001. */
const STEPS = 6;
/** One clause in so many is held out. */
const HELD_OUT = 40;

/** Each word's share of the tokens. */
function wordShares({ lexicon, tokens }: Corpus): Map<string, number> {
  const uses = new Int32Array(lexicon.size);
  for (const token of tokens) uses[token]++;
  const used = [...uses.keys()].filter((token) => uses[token] > 0 && lexicon.kinds.items[token] <= TokenKind.Stop);
  return new Map(used.map((token) => [lexicon.words[token], uses[token] / tokens.length]));
}

/** The words that are commonest in a shop's text and the written sentences together. */
export function studentWords(shop: Corpus, written: Corpus): Pick<StudentModel, 'words' | 'familiarities'> {
  const [own, given] = [shop, written].map(wordShares);
  const shareOf = (word: string): number => (own.get(word) ?? 0) + (given.get(word) ?? 0);
  const words = [...new Set([...own.keys(), ...given.keys()])]
    .sort()
    .sort((a, b) => shareOf(b) - shareOf(a))
    .slice(0, WORDS);
  return { words, familiarities: Float32Array.from(words, (word) => familiarityOf(own.get(word) ?? 0)) };
}

/** A clause's words, and the factor that brings their sum to about length 1. */
interface Case {
  rows: number[];
  scale: number;
  target: Float32Array;
}

/** Starts from the encoder's vector of each word `alone`, and fits the clauses' `targets` by ridge regression. */
export function fitStudent(
  words: string[],
  alone: Float32Array[],
  clauses: Corpus,
  targets: Float32Array[],
): Pick<StudentModel, 'vectors' | 'fidelity'> {
  const width = alone[0].length;
  const rowOf = clauses.lexicon.column(rowFinder(words));
  const lists = targets.map((_, clause) =>
    [...new Set(Array.from(tokensOf(clauses, clause), (token) => rowOf[token]))]
      .filter((row) => row >= 0)
      .slice(0, MOST_CHOSEN),
  );
  const uses = new Float32Array(words.length);
  for (const row of lists.flat()) uses[row]++;
  // Words by themselves have much in common that a sentence lacks.
  const middle = meanVector(alone);
  const start = joinRows(
    alone.map((vector, row) =>
      centred(vector, middle).map((cell) => (cell * COMMON) / (COMMON + uses[row] / lists.length)),
    ),
  );
  const tableOf = (cells: Float32Array): VectorTable => new VectorTable(splitRows(cells, width));
  const started = tableOf(start);
  const all = lists.map((rows, i): Case => {
    const sum = sumOf(started, rows);
    return { rows, scale: 1 / Math.max(0.5, Math.sqrt(dot(sum, sum))), target: targets[i] };
  });
  const cases = all.filter((_, i) => i % HELD_OUT > 0);

  /** Hands each case's error back to its words, by a power of its scale. */
  const spread = (errorOf: (it: Case) => Float32Array, power: number): Float32Array => {
    const table = tableOf(new Float32Array(start.length));
    for (const it of cases) {
      table.chosen.set(it.rows);
      table.add(it.rows.length, errorOf(it), it.scale ** power);
    }
    return joinRows(words.map((_, row) => table.row(row)));
  };
  const gain = fidelityOf(started, cases);
  const errors = spread(({ rows, scale, target }) => addScaled(target.slice(), sumOf(started, rows), -gain * scale), 1);
  const diagonal = new Float32Array(words.length).fill(RIDGE);
  for (const { rows, scale } of cases) for (const row of rows) diagonal[row] += scale ** 2;
  const change = solve(errors, diagonal, (cells) => {
    const table = tableOf(cells);
    return addScaled(
      spread(({ rows }) => sumOf(table, rows), 2),
      cells,
      RIDGE,
    );
  });
  const vectors = addScaled(change, start, gain);
  const heldOut = all.filter((_, i) => i % HELD_OUT === 0);
  return { vectors, fidelity: fidelityOf(tableOf(vectors), heldOut) };
}

function sumOf(vectors: VectorTable, rows: number[]): Float32Array {
  vectors.chosen.set(rows);
  return vectors.sum(rows.length);
}

function fidelityOf(vectors: VectorTable, cases: Case[]): number {
  return meanOf(cases.map(({ rows, target }) => dot(unit(sumOf(vectors, rows)), target))) ?? 0;
}

/** Conjugate gradients for `times(x) = goal`, preconditioned by the diagonal, which has a cell for each row of `x`. */
function solve(goal: Float32Array, diagonal: Float32Array, times: (x: Float32Array) => Float32Array): Float32Array {
  const width = goal.length / diagonal.length;
  const eased = (cells: Float32Array): Float32Array =>
    joinRows(splitRows(cells, width).map((row, i) => addScaled(new Float32Array(width), row, 1 / diagonal[i])));
  const [x, residue] = [new Float32Array(goal.length), goal.slice()];
  let direction = eased(residue);
  let left = dot(residue, direction);
  for (let step = 0; step < STEPS && left > 0; step++) {
    const image = times(direction);
    const length = left / dot(direction, image);
    addScaled(x, direction, length);
    const next = eased(addScaled(residue, image, -length));
    const stillLeft = dot(residue, next);
    direction = addScaled(next, direction, stillLeft / left);
    left = stillLeft;
  }
  return x;
}
