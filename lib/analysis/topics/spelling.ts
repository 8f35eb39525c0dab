import { commonest } from '../../support/collections';
import type { Corpus } from '../text/corpus';
import { spellingAt } from '../text/terms';
import { classOf, WordClass } from '../text/word-classes';
import type { Use, Uses } from './uses';

/** Enough uses to tell the usual wording. */
const USES_READ = 60;
/** A longer wording replaces a phrase when this share of its uses, and so many, have it. */
const EXTENDED_SHARE = 0.4;
const EXTENDED_USES = 3;

const ARTICLES = new Set(['a', 'an', 'the', 'my', 'its']);
const AUXILIARIES = new Set(['do', 'does', 'did', 'will', 'would', 'could', 'can']);

export function spellingOf(corpus: Corpus, { from, to }: Use): string {
  return spellingAt(corpus, from, to - from);
}

/** "does not work" for "not work". */
function withAuxiliary({ lexicon, tokens }: Corpus, use: Use): Use {
  const hasOne = lexicon.words[tokens[use.from]] === 'not' && AUXILIARIES.has(lexicon.words[tokens[use.from - 1]]);
  return hasOne ? { ...use, from: use.from - 1 } : use;
}

/** The usual wording of a phrase in two words. Null where few of its uses have two. */
export function pairSpelling(uses: Uses, term: number): string | null {
  const places = uses.of(term, USES_READ);
  const pairs = places.map((use) => withAuxiliary(uses.corpus, use)).filter(({ from, to }) => to - from === 2);
  return pairs.length < places.length / 4 ? null : commonest(pairs.map((use) => spellingOf(uses.corpus, use)));
}

/** A term as people most often wrote it: "batteries", never "batteri". */
export function usualSpelling(uses: Uses, term: number): string {
  return commonest(uses.of(term, USES_READ).map((use) => spellingOf(uses.corpus, use))) as string;
}

/** The usual wording of a phrase, with the words that usually go with it: "won't hold a charge" for "won't hold". */
export function fullSpelling(uses: Uses, term: number): string {
  const { corpus } = uses;
  const { lexicon, tokens, starts } = corpus;
  const classes = lexicon.column(classOf);
  const classAt = (at: number, { review }: Use): number =>
    at >= starts[review] && at < starts[review + 1] ? classes[tokens[at]] : WordClass.Break;
  const tells = (at: number, use: Use): boolean => classAt(at, use) >= WordClass.Weak;

  const after = (use: Use): Use | null => {
    if (tells(use.to, use) || classAt(use.to, use) === WordClass.Particle) return { ...use, to: use.to + 1 };
    const hasObject = classAt(use.from, use) === WordClass.Negation && ARTICLES.has(lexicon.words[tokens[use.to]]);
    return hasObject && tells(use.to + 1, use) ? { ...use, to: use.to + 2 } : null;
  };
  const before = (use: Use): Use | null => (tells(use.from - 1, use) ? { ...use, from: use.from - 1 } : null);

  let places = uses.of(term, USES_READ);
  const least = Math.max(EXTENDED_USES, EXTENDED_SHARE * places.length);
  for (const [extend, edge] of [
    [after, (use: Use) => tokens[use.to - 1]],
    [before, (use: Use) => tokens[use.from]],
  ] as const) {
    const longer = places.flatMap((use) => extend(use) ?? []);
    const usual = commonest(longer.map(edge));
    const agreeing = longer.filter((use) => edge(use) === usual);
    if (agreeing.length >= least) places = agreeing;
  }
  return commonest(places.map((use) => spellingOf(corpus, withAuxiliary(corpus, use)))) as string;
}
