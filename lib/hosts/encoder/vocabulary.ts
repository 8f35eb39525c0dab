import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { modelFilesIn } from './model-files';

/** SentencePiece lists pieces with their log-probabilities; WordPiece and BPE number them, the commonest first. */
interface TokenizerFile {
  model?: { vocab?: [piece: string, score: number][] | Record<string, number> };
}

/** SentencePiece's and byte-level BPE's marks of a word's beginning. WordPiece marks the other pieces, with `##`. */
const BEGINNING = /^[▁Ġ]/;
/** Shorter pieces are mostly fragments. */
const WORD = /^\p{L}[\p{L}\p{M}]{2,}$/u;

/** The words that a model's tokenizer keeps whole, in lower case and the commonest first. */
export async function vocabularyIn(folder: string): Promise<string[]> {
  const [, tokenizer] = modelFilesIn(folder);
  const file: TokenizerFile = JSON.parse(await readFile(join(folder, tokenizer), 'utf8'));
  const vocab = file.model?.vocab ?? [];
  const ranked = Array.isArray(vocab)
    ? vocab.sort((a, b) => b[1] - a[1])
    : Object.entries(vocab).sort((a, b) => a[1] - b[1]);
  const pieces = ranked.map(([piece]) => piece);
  const marked = pieces.filter((piece) => piece.length > 1 && BEGINNING.test(piece)).map((piece) => piece.slice(1));
  const words = (marked.length > 0 ? marked : pieces).filter((piece) => WORD.test(piece));
  return [...new Set(words.map((word) => word.toLowerCase()))];
}
