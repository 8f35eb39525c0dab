import { centred, meanVector } from '../../lib/analysis/encoder/geometry';
import { VectorMemo } from '../../lib/analysis/encoder/vector-memo';
import { trainCategoryModel } from '../../lib/analysis/models/category-model';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { Product } from '../../lib/analysis/products/product';
import { CategoryJudge } from '../../lib/detectors/category-judge';
import { miscategorizedProduct } from '../../lib/detectors/miscategorized-product/detector';
import { doubtOf } from '../../lib/detectors/miscategorized-product/form';
import { misfiledReview } from '../../lib/detectors/misfiled-review/detector';
import { landmarksOf } from '../../lib/detectors/misfiled-review/landmarks';
import { obtainEncoder } from '../../lib/hosts/encoder/obtain';
import { openEncoder } from '../../lib/hosts/encoder/onnx-encoder';
import { seededRandom, shuffle } from '../../lib/support/random';
import { aReview, fitHere } from '../support/reviews';

const SOFTWARE = [
  'The installer ran on my laptop without a single error.',
  'This program crashes whenever I save a large file.',
  'Its menus and toolbars take a while to learn.',
  'The licence key activated on both computers.',
  'An update fixed the export bug on Windows.',
  'The interface lets me open several documents side by side.',
];
const INSTRUMENTS = [
  'This guitar stays in tune through a whole rehearsal.',
  'The strings ring with a warm, bright tone.',
  'Chords are easy to finger on the slim neck.',
  'Every note is at perfect pitch, even on the high frets.',
  'Our band plays it on stage through a small amplifier.',
  'My violin teacher admired the sound.',
];
const GROCERY = [
  'These dark roast coffee beans brew a smooth espresso.',
  'The biscuits taste of butter and cinnamon.',
  'A crunchy, salty snack with roasted almonds.',
  'I stir a spoonful of this honey into my porridge.',
];
// Only the groceries' reviews say these, so their words point there.
const GENERIC = {
  delivery: 'The courier brought the parcel two days early, carefully packed in a sturdy undamaged box.',
  price: 'A real bargain at this discount, far cheaper than local shops charge, and worth every penny.',
  seller: 'Friendly, honest vendor who answered messages promptly and refunded the postage, a smooth transaction.',
  praise:
    'A wonderful purchase and I am totally delighted with it, so I highly recommend this superb item to everybody.',
};
const SHOP = {
  Software: SOFTWARE,
  Musical_Instruments: INSTRUMENTS,
  Grocery: [...GROCERY, ...Object.values(GENERIC)],
};

let serial = 0;
const random = seededRandom(1);
const reviewsOf = (product_id, product_category, sentences, product_title = null) =>
  Array.from({ length: 20 }, () => {
    const review_body = shuffle([...sentences], random)
      .slice(0, 2)
      .join(' ');
    // Training would tie products with the same text into one.
    return aReview({ product_id, product_category, product_title, review_body: `${review_body} ${++serial}` });
  });

let encoder;
let memo;
let judge;
let meaning;
const seenFrom = (centre) => ({ place: async (texts) => (await memo.encode(texts)).map((it) => centred(it, centre)) });

beforeAll(async () => {
  encoder = await openEncoder((await obtainEncoder('english')).folder);
  memo = new VectorMemo(encoder);
  meaning = seenFrom(meanVector(await memo.encode(Object.values(SHOP).flat())));
  const reviews = Object.entries(SHOP).flatMap(([category, sentences]) =>
    [...Array(10).keys()].flatMap((i) => reviewsOf(`${category}${i}`, category, sentences)),
  );
  judge = new CategoryJudge(
    (await trainCategoryModel(trainingSetOf(reviews, 1), { minCategorySize: 10 }, fitHere)).model,
  );
});
afterAll(() => encoder.close());

/** A detector's findings without the encoder, and with it. */
async function findingsOf(detector, reviews, shop = { judge, meaning }) {
  const product = new Product(reviews);
  const filing = { judge: shop.judge, opinion: shop.judge.opinionsOn([product])[0] };
  return {
    byWords: await detector.find(product, { filing, meaning: null }),
    byMeaning: await detector.find(product, { filing, meaning: shop.meaning }),
  };
}

const softwareWith = (review_body) => [
  ...reviewsOf('P', 'Software', SOFTWARE, 'Ledger Office Suite'),
  aReview({ review_id: 'STRAY', product_id: 'P', product_category: 'Software', review_body }),
];

describe('a review', () => {
  test.each(Object.entries(GENERIC))('of nothing but %s is not misfiled', async (_, text) => {
    const { byWords, byMeaning } = await findingsOf(misfiledReview, softwareWith(text));

    expect(byWords).toMatchObject([{ review_id: 'STRAY' }]);
    expect(byMeaning).toEqual([]);
  });

  test.each([
    ['another thing', `${GROCERY[0]} ${GROCERY[1]}`],
    ['another thing and its delivery', `${GROCERY[0]} ${GENERIC.delivery}`],
  ])('of %s is misfiled', async (_, text) => {
    const { byMeaning } = await findingsOf(misfiledReview, softwareWith(text));

    expect(byMeaning).toMatchObject([{ review_id: 'STRAY', suggested_category: 'Grocery' }]);
  });

  test('that is short is misfiled where it names another thing', async () => {
    const { byWords, byMeaning } = await findingsOf(
      misfiledReview,
      softwareWith('These are dark coffee beans for a smooth espresso.'),
    );

    expect(byWords).toEqual([]);
    expect(byMeaning).toMatchObject([{ review_id: 'STRAY', suggested_category: 'Grocery' }]);
  });

  test.each(['The courier was early and the parcel was carefully packed.', 'It is as smooth as butter.'])(
    'is left alone: %s',
    async (text) => {
      expect((await findingsOf(misfiledReview, softwareWith(text))).byMeaning).toEqual([]);
    },
  );
});

describe('in a shop that sells only tea, a review', () => {
  const TEAS = {
    green: ['Grassy sencha leaves, steeped briefly.', 'A pale jade infusion with jasmine.', 'Delicate matcha froth.'],
    black: ['Malty Assam, strong with milk.', 'A brisk breakfast blend with bergamot.', 'Smoky lapsang aroma.'],
    herbal: ['Soothing chamomile before bedtime.', 'Fresh peppermint, free of caffeine.', 'Tart hibiscus petals.'],
  };
  const ALL = Object.values(TEAS).flat();
  let shop;
  beforeAll(async () => {
    const reviews = Object.entries(TEAS).flatMap(([kind, own]) =>
      [...Array(8).keys()].flatMap((i) => [
        ...reviewsOf(`${kind}${i}`, 'Tea', own),
        ...reviewsOf(`${kind}${i}`, 'Tea', ALL).slice(0, 6),
      ]),
    );
    const { model } = await trainCategoryModel(trainingSetOf(reviews, 1), { minCategorySize: 10 }, fitHere);
    shop = { judge: new CategoryJudge(model), meaning: seenFrom(meanVector(await memo.encode(ALL))) };
  });
  const greenTeaWith = (review_body) =>
    findingsOf(
      misfiledReview,
      [
        ...reviewsOf('P', 'Tea', TEAS.green, 'Green Tea'),
        aReview({ review_id: 'STRAY', product_id: 'P', product_category: 'Tea', review_body }),
      ],
      shop,
    );

  test('of something that the shop has no words for is misfiled', async () => {
    const { byWords, byMeaning } = await greenTeaWith(
      'The cordless drill drives long screws into oak, and its battery charges within an hour.',
    );

    expect(byWords).toEqual([]);
    expect(byMeaning).toMatchObject([{ review_id: 'STRAY', suggested_category: null }]);
  });

  test('of tea in unusual words is not', async () => {
    const { byMeaning } = await greenTeaWith(
      'My teapot yields three fragrant cups of this oolong, floral and mellow, never bitter or astringent.',
    );

    expect(byMeaning).toEqual([]);
  });
});

describe('a product', () => {
  const talkedOfAsGuitar = (title) => findingsOf(miscategorizedProduct, reviewsOf('P', 'Software', INSTRUMENTS, title));

  test('stays in the category that its title names as its form', async () => {
    const { byWords, byMeaning } = await talkedOfAsGuitar('Chord Trainer Software for Guitar');

    expect(byWords).toMatchObject([{ suggested_category: 'Musical_Instruments' }]);
    expect(byMeaning).toEqual([]);
  });

  test.each(['Electric Guitar with Recording Software', null])('is moved with the title %s', async (title) => {
    expect((await talkedOfAsGuitar(title)).byMeaning).toMatchObject([{ suggested_category: 'Musical_Instruments' }]);
  });
});

test("a title that names the suggested category answers the reviews' doubt", async () => {
  const doubtWith = (title) =>
    doubtOf(new Product(reviewsOf('P', 'Software', SOFTWARE, title)), 'Software', 'Musical Instruments', meaning);

  expect(await doubtWith(null)).toBeGreaterThan(1);
  expect(await doubtWith('Wooden Flute')).toBe(0);
});

test('nothing is encoded for a product whose words raise no doubt', async () => {
  const place = jest.fn();
  for (const detector of [misfiledReview, miscategorizedProduct]) {
    await findingsOf(detector, reviewsOf('P', 'Software', SOFTWARE), { judge, meaning: { place } });
  }

  expect(place).not.toHaveBeenCalled();
});

test('the written texts are placed once for a shop, and anew for another', async () => {
  const first = await landmarksOf(meaning);

  expect(await landmarksOf({ ...meaning })).toBe(first);
  expect((await landmarksOf(seenFrom(meanVector(await memo.encode(GROCERY))))).things[0]).not.toEqual(first.things[0]);
});
