import { Classifier } from '../../lib/analysis/models/classifier';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { loadModel } from '../../lib/workspace/model-store';
import { readServing } from '../../lib/workspace/serving-store';

/** What every predictor does. `partsOf` gives it, and a store whose models are in service. */
export function predictorContract(partsOf) {
  const reviews = [
    { review_headline: 'Dead', review_body: 'The battery died and the screen flickers.' },
    { review_headline: null, review_body: null },
  ];

  test.each(['category', 'sentiment'])('gives the probabilities of the stored %s model', async (role) => {
    const { predictor, store } = partsOf();
    const model_id = (await readServing(store))[role];
    const model = new Classifier((await loadModel(store, model_id)).classifier);

    const { shares, probabilities, ...answer } = await predictor.predict(role, model_id, reviews);

    const plain = (rows) => rows.map((row) => Array.from(row));
    expect(answer).toEqual({ model_id, classes: model.classes });
    expect(plain(probabilities)).toEqual(plain(model.probabilities(corpusOf(reviews))));
    expect(shares.reduce((total, share) => total + share)).toBeCloseTo(1);
  });

  test('gives each of two callers at once their own answer', async () => {
    const { predictor, store } = partsOf();
    const { category } = await readServing(store);
    const ask = async (some) => (await predictor.predict('category', category, some)).probabilities;

    expect((await Promise.all(reviews.map((review) => ask([review])))).flat()).toEqual(await ask(reviews));
  });

  test('fails for a challenger that is not there', async () => {
    await expect(partsOf().predictor.predict('challenger', 'category-missing', reviews)).rejects.toThrow();
  });
}
