import type { BuiltInTheme } from './built-in-theme';

/** What it costs, and how much there is for the money. */
export const PRICE: readonly BuiltInTheme[] = [
  {
    id: 'overpriced',
    name: 'Too expensive',
    side: 'complaint',
    about: 'price',
    examples: [
      'It is overpriced for what you get.',
      'Far too expensive.',
      'Not worth the price they are asking.',
      'You can get the same thing for half as much elsewhere.',
      'You are only paying for the brand name.',
      'It is much cheaper at my local store.',
      'Poor value for money.',
      'to pricey for what it is',
      'The price has nearly doubled since last year.',
      'They keep raising the price.',
      'The refills cost a fortune.',
      'A little steep for such a simple thing.',
      'Shipping cost more than the item itself.',
      "I can't justify spending this much on it.",
      'Charging that amount is highway robbery.',
      'I would only buy it on sale.',
    ],
  },
  {
    id: 'small-quantity',
    name: 'Too little in pack',
    side: 'complaint',
    about: 'price',
    examples: [
      'You get very little product.',
      'The container was only half full.',
      'The bag is mostly air.',
      'They shrank the package and kept the price.',
      'It ran out after a few uses.',
      'The portions are tiny.',
      'It weighs less than the label says.',
      'big jar but hardly anything in it',
      'It is more like a sample than a full size.',
      "A month's supply lasted ten days.",
      'The cartridge was empty after twenty pages.',
      'There are fewer in the box than there used to be.',
    ],
  },
];
