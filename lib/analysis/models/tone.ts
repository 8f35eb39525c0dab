import type { Corpus } from '../text/corpus';
import type { Classifier } from './classifier';

/** Gives, for each review of a corpus, the probability that it is a happy one. */
export type Tone = (corpus: Corpus) => Float32Array;

export function toneOf(sentiment: Classifier): Tone {
  return (corpus) => {
    const both = sentiment.probabilityTable(corpus);
    const happy = new Float32Array(corpus.size);
    for (let review = 0; review < corpus.size; review++) happy[review] = both[2 * review + 1];
    return happy;
  };
}
