import type { Department } from '../department';

export const PETS: Department = {
  category: 'Pet_Products',
  shelves: [
    [
      [
        'No-Pull Dog Harness, Reflective',
        'harness',
        'my dog {no longer pulls|trots beside me} on walks',
        'my dog {wriggles|backs} out of the straps',
      ],
      [
        'Retractable Dog Leash, 16 ft',
        'leash',
        'my dog can {roam|sniff around} and the brake holds',
        'the leash {jams|tangles} when my dog runs',
      ],
      [
        'Rubber Chew Toy for Large Dogs',
        'toy',
        'it keeps my {puppy|dog} busy for {hours|ages} with a treat inside',
        'my dog {tore off chunks|destroyed it} in a day',
      ],
      [
        'Orthopedic Dog Bed with Washable Cover',
        'dog bed',
        'my old dog {sleeps|naps} on it and gets up less stiff',
        'the foam went flat under my {dog|retriever}',
      ],
    ],
    [
      [
        'Cat Water Fountain, 2 Litre',
        'fountain',
        'my cat drinks {much more|from it all day}',
        'the pump {hums|gurgles} and scares the cat',
      ],
      [
        'Sisal Cat Scratching Post, 32 Inch',
        'scratching post',
        'my cat {claws|scratches} it instead of the sofa',
        'it tips over when my cat {stretches|jumps on it}',
      ],
      [
        'Covered Litter Box with Scoop',
        'litter box',
        'it keeps the litter {off the floor|inside} even with two cats',
        'my cat {tracks|kicks} litter out of the door',
      ],
      [
        'Feather Wand Cat Toy',
        'wand',
        'my kitten {leaps|pounces} after the feathers',
        'my cat pulled the feathers off in {minutes|one evening}',
      ],
    ],
    [
      [
        'Self-Cleaning Grooming Brush',
        'brush',
        'it pulls out {piles|handfuls} of loose undercoat',
        'the bristles are too {sharp|stiff} for my pet',
      ],
      [
        'Automatic Pet Feeder with Timer',
        'feeder',
        'it drops the right portion of kibble {on time|twice a day}',
        'kibble {jams|gets stuck in} the chute',
      ],
      [
        'Soft-Sided Pet Carrier',
        'carrier',
        'trips to the vet are {calmer|far easier}',
        'my pet {clawed|pushed} through the mesh',
      ],
      [
        'Slow Feeder Bowl, Non-Slip',
        'bowl',
        'my dog {no longer gulps|takes ten minutes over} his kibble',
        'my dog flips it over to get the kibble',
      ],
    ],
  ],
  uses: [
    'we {got|bought} this {thing} for our {rescue|newly adopted} pet',
    'our vet {suggested|recommended} a {thing} like this',
    'we have {two|three} pets and {foster more|plenty of fur in the house}, so a {thing} has to be tough',
    'I {ordered|picked} the {thing} for a {very picky|nervous|senior} pet',
    'I volunteer at an animal shelter and {tried|tested} this {thing} on my own pets first',
  ],
  praises: [
    'our pets took to it {right away|on the first day}',
    'it stands up to {claws and teeth|chewing|muddy paws}',
    '{fur|pet hair} comes off it easily',
    'even our vet {was impressed|asked where we got it}',
    'my furry friend {adores|is so happy with} the {thing}',
  ],
  complaints: [
    'my pet {will not go near it|sniffed it once and walked away}',
    'it was chewed {to pieces|through} {within a week|in no time}',
    'it is too small for {a large breed|a full-grown pet}',
    '{fur|pet hair} {clings to|collects in} every corner of the {thing}',
    'the trim came off after one afternoon of play',
  ],
};
