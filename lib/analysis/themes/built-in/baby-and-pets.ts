import type { BuiltInTheme } from './built-in-theme';

/** Goods bought for a child or an animal. */
export const BABY_AND_PETS: readonly BuiltInTheme[] = [
  {
    id: 'refused',
    name: 'Child or pet refuses',
    side: 'complaint',
    about: 'product',
    examples: [
      'My baby refuses to take it.',
      'The cat sniffed it and walked away.',
      'She spits it out every time.',
      'My dog will not touch these.',
      'He screams whenever we put him in it.',
      'Our daughter wanted nothing to do with it.',
      'None of my pets will go near it.',
      'lil guy wont latch on to it at all',
      'I could not get my toddler to eat even one bite.',
      'The puppy turned up his nose at it.',
      'We offered it for weeks and our newborn always rejected it.',
      'The kittens are scared of it and never use it.',
    ],
  },
  {
    id: 'loses-interest',
    name: 'Kids lose interest',
    side: 'complaint',
    about: 'product',
    examples: [
      'My kids were bored with it in five minutes.',
      'He played with it once and never again.',
      'The novelty wore off the same afternoon.',
      'It does not hold her attention.',
      'There is not much for a child to do with it.',
      'It now sits forgotten in the toy box.',
      'Too babyish to keep a six year old interested.',
      'grandson had more fun with the box',
      'The dog lost interest after a day.',
      'The children did not find it any fun.',
      'Nobody has asked to play it a second time.',
      'My niece tired of it very quickly.',
    ],
  },
];
