import fc from 'fast-check';

export const PIECES = [
  'a',
  'word',
  ' ',
  ',',
  ';',
  '|',
  '\t',
  '\n',
  '"',
  '""',
  "'",
  '\\n',
  '{',
  ']',
  'é ',
  '€ ',
  '日本',
  '😀',
];

export function reviewsOf(pieces) {
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join('').trim() || 'a');
  const optional = (arbitrary) => fc.option(arbitrary, { freq: 8 });
  const id = fc.stringMatching(/^0[0-9A-Z]{3}$/);
  const day = fc.integer({ min: 10_000, max: 20_000 }).map((days) => new Date(days * 864e5).toISOString().slice(0, 10));
  const review = fc.record(
    {
      marketplace: fc.constant('US'),
      customer_id: optional(id),
      review_id: id,
      product_id: id,
      product_parent: optional(id),
      product_title: optional(text),
      product_category: fc.constantFrom('Home Goods', 'Toys', null),
      star_rating: fc.integer({ min: 1, max: 5 }),
      helpful_votes: optional(fc.nat(2_000)),
      total_votes: optional(fc.nat(2_000)),
      vine: optional(fc.boolean()),
      verified_purchase: optional(fc.boolean()),
      review_headline: optional(text),
      review_body: text,
      review_date: optional(day),
      attributes: fc.constantFrom('{"Skin type":"dry, é","size":"M"}', null),
      updated_date: optional(day),
    },
    { noNullPrototype: true },
  );
  return fc.array(review, { minLength: 1, maxLength: 8 });
}
