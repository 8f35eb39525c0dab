import type { Department } from '../department';

export const KITCHEN: Department = {
  category: 'Kitchen',
  shelves: [
    [
      [
        'Glass Electric Kettle, 1.7 Litre',
        'kettle',
        'it boils water {in about three minutes|faster than the stove|quickly and quietly}',
        'the {spout drips|spout dribbles} {when you pour|onto the counter}',
      ],
      [
        'Conical Burr Coffee Grinder, 18 Settings',
        'grinder',
        'the grind is {even|consistent} {from espresso to French press|on every setting}',
        'static {throws|scatters} coffee grounds {all over the counter|everywhere}',
      ],
      [
        'Double-Wall French Press, 34 oz',
        'French press',
        'the coffee stays hot {for an hour|through breakfast}',
        'the plunger lets grounds {into the cup|slip past the filter}',
      ],
      [
        'Handheld Milk Frother with Stand',
        'frother',
        'it makes {thick|silky} foam for {lattes|cappuccino} in seconds',
        'the whisk {wobbles|bent} and {splashes|sprays} milk',
      ],
    ],
    [
      [
        'Nonstick Frying Pan, 12 Inch',
        'pan',
        '{eggs|pancakes|omelets} slide right off {without oil|with a little butter}',
        'the nonstick coating {started peeling|scratched} {within a month|in the middle}',
      ],
      [
        'Enameled Cast Iron Dutch Oven, 6 Quart',
        'pot',
        'it {holds heat|heats evenly} for {soups and stews|braising|baking bread}',
        'the enamel chipped {around the rim|on the lid}',
      ],
      [
        'Forged Chef Knife, 8 Inch',
        'knife',
        'the blade {glides through|makes short work of} {onions|tomatoes|carrots}',
        'the blade {went dull|got rust spots} {within weeks|very quickly}',
      ],
      [
        'Bamboo Cutting Board with Juice Groove',
        'cutting board',
        'there is plenty of room to {chop vegetables|carve a roast}',
        'the bamboo {warped|split} after a few {rinses|dinners}',
      ],
    ],
    [
      [
        'Countertop Blender, 900 Watt',
        'blender',
        'it crushes {ice|frozen fruit} into smooth {smoothies|shakes}',
        'the motor stopped working {halfway through a smoothie|while making soup}',
      ],
      [
        'Two-Slice Toaster with Wide Slots',
        'toaster',
        '{bagels|thick slices of bread} toast evenly',
        'it burns one side of the {toast|bread} and leaves the other pale',
      ],
      [
        'Digital Kitchen Scale, 11 lb',
        'scale',
        'it weighs {flour|sugar and butter} to the gram',
        'the reading drifts while I {weigh flour|measure ingredients}',
      ],
      [
        'Compact Rice Cooker with Steamer Tray',
        'rice cooker',
        'the rice comes out {fluffy|tender} every time',
        'the rice {burns|sticks} to the bottom of the pot',
      ],
    ],
  ],
  uses: [
    'I {bought|ordered|picked} this {thing} {for our new kitchen|when we redid the kitchen|for my first apartment kitchen}',
    'I cook {most nights|for a family of five|a lot on weekends}, so the {thing} gets {plenty of use|a real workout}',
    'we use the {thing} {every morning at breakfast|for most meals|whenever we cook}',
    'this {thing} replaced one that had been {in my kitchen|on my counter} for {years|a decade}',
    'I {needed|wanted} a decent {thing} {before hosting a holiday dinner|for a tiny kitchen|to try some new recipes}',
  ],
  praises: [
    'it is easy to clean {after cooking|in the sink|with warm soapy water}',
    'it {looks good|takes up little space} on the {counter|countertop}',
    'the {thing} {feels solid|has a good weight} and {fits in the cupboard|stores easily in a cabinet}',
    'it makes {breakfast|meal prep|dinner} {so much quicker|a pleasure}',
    'food stains {rinse|wipe} right off',
    'it is as good as anything in a {restaurant|professional} kitchen',
  ],
  complaints: [
    'it is hard to clean {because food gets trapped|and cannot go in the dishwasher}',
    'it takes up too much {counter|cupboard} space',
    'the finish {discolored|stained} after {a few meals|one trip through the dishwasher}',
    'the {thing} {slides around|wobbles} {on the counter|while I cook}',
    'it is too small to be useful {for family meals|when cooking for guests}',
  ],
};
