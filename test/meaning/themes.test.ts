import { pick, seededRandom } from '../../lib/support/random';
import { copyOf, fileOf, filesHolding } from '../collection/support';
import { json, jsonLines, reviewops } from '../support/cli';
import { aReview } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';

jest.setTimeout(600_000);

const lines = (workspace, ...args) => jsonLines(reviewops(['themes', ...args, '-w', workspace, '--json']).stdout);

test('`themes tag` reads each row in a new workspace, with the themes of its team', () => {
  const workspace = temporaryFolder();
  const own = [
    { name: 'Strap hurts', examples: ['The strap digs into my shoulder.', 'The shoulder strap is painful.'] },
  ];
  json(workspace, 'themes', 'import', temporaryFile('themes.json', JSON.stringify(own)));
  const reviews = [
    [5, 'The picture is superb, but the parcel turned up a fortnight late.'],
    [1, 'Within a month the motor had died.'],
    [5, 'It has never leaked.'],
    [2, 'After an hour the strap cuts into my shoulders.'],
    [1, 'The plug melted and flames came out of the back.'],
    [
      4,
      "Tastes lovely.\nThanks for your review! We're sorry that your order came late, so please email us for a refund.",
    ],
    [3, null],
  ].map(([star_rating, review_body]) => aReview({ star_rating, review_body }));

  const tagged = lines(
    workspace,
    'tag',
    temporaryFile('r.jsonl', reviews.map((it) => JSON.stringify(it)).join('\n')),
    '--encoder',
    'english',
  );

  const complaints = tagged.map(({ themes }) =>
    themes.filter((it) => it.sentiment === 'negative').map((it) => it.name),
  );
  expect(tagged.map(({ review_id }) => review_id)).toEqual(reviews.map(({ review_id }) => review_id));
  expect(complaints).toEqual([
    ['Arrived late'],
    ['Dead or stopped working'],
    [],
    expect.arrayContaining(['Strap hurts']),
    expect.any(Array),
    [],
    [],
  ]);
  expect(tagged[0].themes).toContainEqual(
    expect.objectContaining({ sentiment: 'positive', text: 'The picture is superb' }),
  );
  expect(tagged.map(({ urgent }) => urgent?.class ?? null)).toEqual([null, null, null, null, 'fire', null, null]);
});

describe('a complaint that no list has', () => {
  const random = seededRandom(1);
  const PRAISES = ['It looks beautiful.', 'Very good value.', 'Easy to set up.', 'Quick delivery.', 'Nice and sturdy.'];
  const OPENINGS = ['Sadly', 'Annoyingly', 'Within days', 'Unfortunately', 'Every night'];
  const FAULTS = [
    'squirrels steal all the seed',
    'the squirrels raid it and scare off the birds',
    'it does not keep squirrels out',
    'squirrels climb on and empty it',
  ];
  const reviews = Array.from({ length: 160 }, (_, i) => {
    const isBad = i % 5 === 0;
    const review_body = isBad
      ? `${OPENINGS[(i / 5) % 5]} ${FAULTS[(i / 5) % 4]}.`
      : `${pick(PRAISES, random)} ${pick(PRAISES, random)}`;
    return aReview({ product_id: `P${i % 2}`, product_title: 'Bird Feeder', star_rating: isBad ? 1 : 5, review_body });
  });
  const seed = temporaryFolder();
  const discovered = (workspace) => lines(workspace, 'list').filter(({ source }) => source === 'discovered');

  beforeAll(() => json(seed, 'run', fileOf(reviews), '--encoder', 'english'));

  test('is discovered and named, and keeps its id through retraining', () => {
    const workspace = copyOf(seed);
    const [theme, ...others] = discovered(workspace);
    expect([theme.name, others]).toEqual([expect.stringMatching(/squirrels/i), []]);
    expect(theme.reviews).toBeGreaterThan(24);

    json(
      workspace,
      'add',
      fileOf(reviews.slice(0, 40).map((it) => ({ ...it, review_id: `${it.review_id}b` }))),
      '--retrain',
      '--seed',
      '2',
    );

    expect(discovered(workspace)).toMatchObject([{ id: theme.id, name: theme.name }]);
  });

  test('loses the example of a forgotten review', async () => {
    const workspace = copyOf(seed);
    const [example] = discovered(workspace)[0].examples;
    const ids = reviews.filter(({ review_body }) => review_body === example).map(({ review_id }) => review_id);

    json(workspace, 'forget', '--review', ...ids);

    expect(await filesHolding(workspace, example)).toEqual([]);
  });
});

test('"not this theme" and "not urgent" hold for like reviews, and for no others', () => {
  const workspace = temporaryFolder();
  const bodies = [
    'My fog machine started smoking at once.',
    'The fog machine began to smoke right away.',
    'The heater started smoking and then caught fire.',
    'The headphones leak sound.',
    'Sound leaks from these headphones.',
    'Water leaks out of the bottom.',
  ];
  const file = temporaryFile(
    'r.jsonl',
    bodies.map((review_body) => JSON.stringify(aReview({ star_rating: 1, review_body }))).join('\n'),
  );
  const read = () =>
    lines(workspace, 'tag', file, '--encoder', 'english').map(
      ({ themes, urgent }) => urgent?.class ?? themes.find(({ id }) => id === 'leaks')?.id ?? null,
    );
  const before = read();
  const corrections = [
    { review_id: 'a', theme_id: null, text: 'The fog machine started smoking at once.' },
    { review_id: 'b', theme_id: 'leaks', text: bodies[3] },
  ];

  temporaryFile('themes.json', JSON.stringify({ format_version: 1, corrections }), workspace);

  expect(before).toEqual(['fire', 'fire', 'fire', 'leaks', 'leaks', 'leaks']);
  expect(read()).toEqual([null, null, 'fire', null, null, 'leaks']);
});
