import { nameOf } from '../../lib/analysis/themes/naming';

describe('a cluster', () => {
  const usage = { uses: () => 0, isEveryday: () => false };
  const named = (title, ...texts) =>
    nameOf(
      texts.map((text) => ({ text, title })),
      usage,
    )?.name ?? null;

  test('is named by what is wrong, and never by a feeling or by "no longer"', () => {
    const texts = [
      'Disappointed, the spout drips.',
      'So disappointed with the cracked spout.',
      'A cracked spout, no longer usable.',
      'No longer pours, cracked spout.',
    ];
    expect(named('Teapot', ...texts)).toBe('Cracked spout');
    expect(named('Teapot', 'The hinge is odd.', 'What a hinge!')).toBe('Trouble with hinge');
  });

  test('that only shares the product or its brand has no name, unless it lacks what the title promises', () => {
    expect(named('Glass Teapot', 'The teapot cracked.', 'My teapot cracked.', 'This teapot stinks.')).toBeNull();
    expect(named(null, 'Shame on Acme.', 'Never buy Acme.', 'I called Acme.')).toBeNull();
    expect(named('Raisin Loaf', 'There were no raisins.', 'It has no raisins at all.', 'Where are the raisins?')).toBe(
      'No raisins',
    );
  });
});
