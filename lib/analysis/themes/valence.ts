import { range, ratio } from '../../support/numbers';
import type { Case } from '../encoder/regression';
import { fitLogistic } from '../encoder/regression';

/** A direction in which a kind of sentence lies. Its last cell is the intercept. */
export type Head = Float32Array;

export interface Heads {
  complaint: Head;
  praise: Head;
}

/** Log odds. Both are low for a plain statement. */
export interface Valence {
  complaint: number;
  praise: number;
}

export interface Leaning {
  vector: Float32Array;
  side: keyof Heads | null;
}

/** How closely the examples are fitted: scikit-learn's `C`. */
const FIT = 3;
/** A shop's sentence is labelled only by its review's stars, so it counts as this share of a written example. */
const BY_STARS = 0.3;
/**
 * To the encoder, "it works" is close to "it does not work". So a clause of a happy review whose words have more than
 * this tone is at least faint praise, unless the log odds of a complaint are higher than these.
 */
const FRIENDLY = { tone: 0.14, complaint: -0.5, praise: 0.1 };

/** Learns what complaints and praises sound like, from written examples and the shop's own sentences. */
export function fitHeads(written: Leaning[], byStars: Leaning[]): Heads {
  const features = Array.from(range(written[0].vector.length + 1));
  const headOf = (side: keyof Heads): Head => {
    const balanced = (examples: Leaning[], weight: number): Case[] => {
      const share = ratio(examples.filter((it) => it.side === side).length, examples.length);
      // Stars of one kind alone would only teach that the shop's sentences are unlike the written ones.
      if (share < 0.02 || share > 0.98) return [];
      return examples.map((it) => ({
        features,
        values: [...it.vector, 1],
        isPositive: it.side === side,
        weight: (FIT * weight) / 2 / (it.side === side ? share : 1 - share),
      }));
    };
    return Float32Array.from(fitLogistic([...balanced(written, 1), ...balanced(byStars, BY_STARS)], features.length));
  };
  return { complaint: headOf('complaint'), praise: headOf('praise') };
}

/**
 * Joins what the heads say of a clause with its review's stars and the tone of its words. The weights were chosen on
 * model-labelled clauses; see docs/methods/themes.md. Stars alone never decide, so a five-star review can hold a complaint.
 */
export function valenceOf(complaint: number, praise: number, stars: number, tone: number): Valence {
  const valence = {
    complaint: 0.65 * complaint - 0.5 * stars - 3.3 * tone - 1,
    praise: 0.75 * praise + 0.8 * stars + 6 * tone - 1.5,
  };
  const isFriendly = stars > 0 && tone > FRIENDLY.tone && valence.complaint < FRIENDLY.complaint;
  return isFriendly ? { ...valence, praise: Math.max(valence.praise, FRIENDLY.praise) } : valence;
}
