import type { Phrase } from '../department';

/** Why the kettle's rating fell. */
export const DECLINE_CAUSES: Phrase[] = [
  'it leaks {from the base|around the bottom seal|all over the counter}',
  'the {redesigned|new} base leaks {every time I fill it|as soon as it boils}',
  'it {started leaking|began to leak} {within a week|on the third day}',
];

/** What has lately begun to bother the buyers of the harness, who rate it as well as ever. */
export const NEW_COMPLAINTS: Phrase[] = [
  '{unfortunately|sadly|annoyingly} the plastic buckle cracked {on a cold morning|within two weeks|when I fastened it}',
  'the plastic buckle cracked, which is {disappointing|a real problem|worrying}',
  'I was {annoyed|disappointed|upset} when the buckle cracked {and would not close|and broke off}',
];

/** Reviews of a kitchen appliance that ended up on a jacket. */
export const STRAY_REVIEWS = [
  {
    star_rating: 5,
    review_date: '2025-04-12',
    review_headline: 'Best blender we have had in our kitchen',
    review_body:
      'We use this blender every morning at breakfast. It crushes ice and frozen fruit into smooth smoothies, and last night it pureed a whole pot of soup for dinner. The jar is easy to clean in the sink and the base takes up little space on the counter. It makes meal prep so much quicker.',
  },
  {
    star_rating: 2,
    review_date: '2025-08-03',
    review_headline: 'Eggs stick to this pan',
    review_body:
      'I cook for a family of five and wanted a pan for eggs and pancakes. The nonstick coating started peeling after one trip through the dishwasher, and food burns in the middle even with butter and oil. It is hard to clean and wobbles on the stove while I cook dinner. Back in the kitchen cupboard it goes.',
  },
  {
    star_rating: 4,
    review_date: '2025-10-21',
    review_headline: 'Even grind, messy counter',
    review_body:
      'This grinder replaced one that had been in my kitchen for a decade. The grind is even from espresso to French press, and the coffee at breakfast tastes as good as in a restaurant. Static scatters some grounds on the counter, but the hopper is easy to clean with warm soapy water and it fits in the cupboard.',
  },
];

/** One complaint with hardly a word in common, which only its meaning gives away. */
export const MANY_WORDINGS = [
  'The dye rubbed off on my hands.',
  'It turned a whole load of laundry pink.',
  'After one wash it had faded badly.',
  'The colour ran as soon as it got wet.',
  'It left dark stains on my white shirt.',
  'The black went a dull grey within a month.',
  'It bled all over the other clothes in the machine.',
  'Sadly the shade washed right out.',
  'My skin was tinted blue where it touched.',
  'The pigment transfers onto the sofa.',
  'It looks bleached after two rinses.',
  'The rinse water came out the colour of ink.',
];

/** What two buyers of the charger add to their reviews. */
export const URGENT_REPORTS = [
  'Last night it started smoking in the socket and scorched the wall.',
  'It sparked and caught fire while my phone was charging.',
];
