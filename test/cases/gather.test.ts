import { aProductWith, casesOf, complaint, decline, hitsIn, misfiled, shift, urgent } from './factories';

const recent = (tag, each) => hitsIn('2025-06', '2025-12', each, { tag });
const titles = (cases) => cases.map(({ title }) => title);
const reported = (cases) => cases.filter(({ is_reported }) => is_reported);

describe('one cause is one case', () => {
  test('a falling rating, the complaint that explains it and its rise are one, which has the reviews that complain', () => {
    const leaks = recent('leaks', 3);
    const kettle = aProductWith('Kettle', [
      decline('2025-06-01', ['leaks']),
      shift('leaks', '2025-06-01', leaks),
      complaint('leaks', leaks),
    ]);

    expect(casesOf([kettle])).toMatchObject([
      {
        title: 'Theme leaks, rating falls: Kettle thing',
        owner: 'quality',
        reviews: 21,
        first_seen: '2025-06-15',
        last_seen: '2025-12-15',
      },
    ]);
  });

  test('a title does not put many reviews down to a complaint that they lack', () => {
    const titleWith = (others) => {
      const noisy = [...recent('a').slice(0, 16), ...recent('b').slice(0, others)];
      const leaks = [...recent('a'), ...recent('c')];
      return casesOf([aProductWith('Kettle', [complaint('leaks', leaks), complaint('noisy', noisy)])]).map(
        (it) => it.problem,
      );
    };

    expect([titleWith(2), titleWith(20)]).toEqual([['Theme leaks'], ['Theme leaks and more']]);
  });

  test('complaints of other reviews, or of another owner, stay apart', () => {
    const found = [
      complaint('leaks', recent('a')),
      complaint('noisy', recent('b')),
      complaint('late', recent('a'), 'delivery'),
    ];

    expect(
      casesOf([aProductWith('Kettle', found)])
        .map(({ owner }) => owner)
        .sort(),
    ).toEqual(['delivery', 'quality', 'quality']);
  });

  test('a hazard takes in its own theme, and not the common fault that a few of its reviews also have', () => {
    const found = [urgent('fire', recent('a', 1)), complaint('sparks', recent('b')), complaint('dead', recent('a', 4))];

    expect(casesOf([aProductWith('Oven', found)]).map((it) => [it.problem, it.finding_ids.length])).toEqual([
      ['Fire, smoke or sparks', 2],
      ['Theme dead', 1],
    ]);
  });

  test("a complaint that rose at one time on a maker's products is one, apart from an earlier rise and from another maker", () => {
    const tub = (id, since, brand) => aProductWith(id, [shift('icy', since)], { brand });
    const cases = casesOf([
      tub('Mint', '2025-05-01', 'Polar'),
      tub('Plum', '2025-07-10', 'Polar'),
      tub('Fig', '2023-02-01', 'Polar'),
      tub('Lime', '2025-05-01', 'Alp'),
    ]);

    expect(titles(cases)).toEqual(['Theme icy: 2 Polar products', 'Theme icy: Lime thing', 'Theme icy: Fig thing']);
  });

  test('products of any maker are one case where too many changed at once for chance', () => {
    const risen = (id, since, theme = 'late') => aProductWith(id, [shift(theme, since)]);
    const wave = ['Axe', 'Bed', 'Cup', 'Doll'].map((id) => risen(id, '2025-09-01'));
    const scattered = ['2022-03', '2022-11', '2023-06', '2024-01', '2024-08'].map((month, i) =>
      risen(`Other${i}`, `${month}-01`, 'dead'),
    );

    expect(casesOf([...wave, ...scattered]).map(({ product_ids }) => product_ids.length)).toEqual([4, 1, 1, 1, 1, 1]);
  });

  test('editions of one product share a lasting complaint, and its unlike siblings do not', () => {
    const edition = (id, title) => aProductWith(id, [complaint('crashes', recent('a'))], { title });
    const cases = casesOf([
      edition('A', 'Ledgerly Tax Home 2025'),
      edition('B', 'Ledgerly Tax Office 2025'),
      edition('C', 'Ledgerly Photo Studio'),
    ]);

    expect(titles(cases)).toEqual(['Theme crashes: Ledgerly Tax (2 products)', 'Theme crashes: Ledgerly Photo Studio']);
  });

  test("one hazard on a maker's like products is one case, but not on its other models or other goods", () => {
    const titled = [
      'Snugo Fox Teether',
      'Snugo Owl Teether, Blue',
      'Tiny Shop Snugo Teether',
      'Snugo Bath Mat',
      'Snugo TX400 Cooling Teether',
    ];
    const cases = casesOf(
      titled.map((title, i) => aProductWith(`P${i}`, [urgent('choking', recent('a', 5 - i))], { title })),
    );

    expect(cases.map(({ product_ids }) => product_ids)).toEqual([['P0', 'P1', 'P2'], ['P3'], ['P4']]);
  });

  test("a product's misfiled reviews are one case, for the catalog", () => {
    expect(casesOf([aProductWith('Pan', [misfiled('x'), misfiled('y')])])).toMatchObject([
      { problem: '2 reviews of other products', owner: 'catalog', reviews: 2 },
    ]);
  });

  test('the order of the findings changes nothing', () => {
    const products = ['A', 'B', 'C'].map((id) =>
      aProductWith(id, [shift('icy', '2025-05-01'), complaint('dead', recent('a'))], { brand: 'Polar' }),
    );

    expect(casesOf(products.map((clues) => clues.toReversed()).reverse())).toEqual(casesOf(products));
  });
});

test('harm comes first, then the stars lost now; what is stale, quiet, unsure or tiny is low', () => {
  const cases = casesOf([
    aProductWith('stray', [misfiled('x')], { each: 100 }),
    aProductWith('quiet', [complaint('dead', hitsIn('2023-01', '2023-12', 8))], { until: '2023-12' }),
    aProductWith('stale', [shift('leaks', '2022-03-01', hitsIn('2022-03', '2023-06', 8))]),
    aProductWith('old fire', [urgent('fire', hitsIn('2022-01', '2022-06', 1))]),
    aProductWith('unsure', [urgent('fire', hitsIn('2025-12', '2025-12', 1, { certainty: 0.55 }))]),
    aProductWith('minor', [complaint('noisy', hitsIn('2025-10', '2025-12', 1))]),
    aProductWith('costly', [complaint('dead', recent('a', 5))]),
    aProductWith('fire', [urgent('fire', hitsIn('2025-12', '2025-12', 1, { certainty: 0.97 }))]),
  ]).map(({ product_ids, priority }) => [product_ids[0], priority]);

  expect(cases.slice(0, 3)).toEqual([
    ['fire', 'urgent'],
    ['costly', 'high'],
    ['minor', 'normal'],
  ]);
  expect(cases.slice(3).map(([, priority]) => priority)).toEqual(Array(5).fill('low'));
});

describe('from run to run', () => {
  const leaks = complaint('leaks', recent('a'));
  const formers = casesOf([aProductWith('Kettle', [leaks])]);
  const [{ id }] = formers;
  const next = (found, options) => casesOf([aProductWith('Kettle', found)], { formers, ...options });

  test.each([
    ['another detector takes over', [shift('leaks', '2025-06-01')], {}],
    ['its theme is merged into another', [complaint('drips', recent('other'))], { merges: { leaks: 'drips' } }],
    ['new models name the same reviews otherwise', [complaint('found-1', recent('a'))], {}],
  ])('a case keeps its id when %s', (_, found, options) => {
    expect(next(found, options)).toMatchObject([{ id, is_new: false, is_reported: true }]);
  });

  test('a case that is reported no more is remembered, and is no news when it is back', () => {
    const without = next([]);
    expect(without).toMatchObject([{ id, is_reported: false, priority: 'low' }]);
    expect(next([leaks], { formers: without })).toMatchObject([{ id, is_new: false }]);
  });

  test('an open case takes in a hazard of its reviews; a closed one hides nothing new', () => {
    const found = [leaks, urgent('shock', recent('a'))];

    expect(next(found, { decided: { [id]: 'open' } })).toMatchObject([{ id, priority: 'urgent' }]);
    expect(next(found, { decided: { [id]: 'dismissed' } })).toMatchObject([
      { is_new: true, priority: 'urgent' },
      { id },
    ]);
  });

  test('two cases that people have worked on are never made one, and an untouched one says where it went', () => {
    const apart = casesOf([aProductWith('Kettle', [leaks, complaint('noisy', recent('b'))])]);
    const [one, other] = apart.map((it) => it.id);
    const overlapping = [leaks, complaint('noisy', recent('a'))];

    expect(reported(next(overlapping, { formers: apart, decided: { [one]: 'open', [other]: 'open' } }))).toHaveLength(
      2,
    );
    expect(next(overlapping, { formers: apart, decided: { [other]: 'open' } })).toMatchObject([
      { id: other },
      { id: one, merged_into: other },
    ]);
  });

  test('one more misfiled review is new work once the others are closed', () => {
    const first = casesOf([aProductWith('Kettle', [misfiled('x')])]);
    const later = (status) =>
      next([misfiled('x'), misfiled('y')], { formers: first, decided: { [first[0].id]: status } });

    expect([later('open').length, later('dismissed').length]).toEqual([1, 2]);
  });
});
