import type { Department } from '../department';

// Printed books and e-books share their phrases, so that text cannot tell the two categories apart.
const READING = {
  uses: [
    'I read this {thing} {for my book club|on vacation|over one weekend|a chapter a night}',
    'this is the {first|second|third} book I have read by this author',
    'a friend who reads {a lot|everything} recommended this {thing}',
    'I {picked up|started} this {thing} after reading {a sample chapter|the first few pages}',
    'I do not usually read this {genre|kind of book}',
  ],
  praises: [
    'it is {beautifully|very} well written',
    'I could not put it down {and read until midnight|after the first chapter}',
    'the author {tells the story|writes} with {warmth and wit|real insight}',
    'the {last chapter|ending} stayed with me for days',
    'every {page|chapter} of the {thing} {earns its place|made me want to keep reading}',
    'the people in the story {feel real|come alive on the page}',
  ],
  complaints: [
    'the middle chapters {drag|are slow and repetitive}',
    'the ending {felt rushed|left too much of the story untold}',
    'the writing is {flat|clumsy} and needed a better editor',
    'the author {repeats the same points|wanders off the story} for pages',
    'there are typos in {almost every chapter|the first few pages}',
  ],
};

export const BOOKS: Department = {
  ...READING,
  category: 'Books',
  shelves: [
    [
      [
        'The Ninth Tide Table: A Mystery',
        'mystery',
        'the harbor murder kept me guessing',
        'I guessed the killer {by chapter three|far too early}',
      ],
      [
        'A Cold Kiln in March: A Mystery',
        'mystery',
        'the village detective is a {wonderful|sharp} character',
        'there are too many suspects to follow',
      ],
      [
        'The Night Ferry Ledger: A Thriller',
        'thriller',
        'the plot twists {took me by surprise|never let up}',
        'the plot relies on {coincidence|luck}',
      ],
      [
        'Seven Unsigned Letters: A Novel',
        'novel',
        'the letters reveal the secret {bit by bit|cleverly}',
        'the narrator is {tiresome|hard to believe}',
      ],
    ],
    [
      [
        'Salt Roads: A History of the Desert Trade',
        'history',
        'the research on the caravans is {fascinating|thorough}',
        'it buries the reader in dates and footnotes',
      ],
      [
        'Forty Winters North: A Memoir',
        'memoir',
        'the account of arctic life is {honest|moving}',
        'the childhood chapters go on too long',
      ],
      [
        'The Canal Diggers: A History',
        'history',
        'the diaries of the laborers are {gripping|vivid}',
        'it reads like a {textbook|thesis}',
      ],
      [
        'Counting Comets: Lives of the Sky Watchers',
        'book',
        'the astronomy is explained {clearly|with great charm}',
        'the science is {oversimplified|skimmed over}',
      ],
    ],
    [
      [
        'The Orchard at Low Water: A Novel',
        'novel',
        'the three sisters are {unforgettable|lovingly drawn} characters',
        'the jumps between decades are confusing',
      ],
      [
        'What the Beekeeper Left Out: A Novel',
        'novel',
        'the family saga made me {cry|laugh and cry}',
        'the main character never {grows|changes}',
      ],
      [
        'Small Hours, Wide Fields: Stories',
        'collection',
        'each short story is a {small gem|world of its own}',
        'the stories {blur together|stop without an ending}',
      ],
      [
        'A Map of Borrowed Rooms: A Novel',
        'novel',
        'the prose about the old city is {lyrical|gorgeous}',
        'nothing happens for a hundred pages',
      ],
    ],
  ],
};

export const EBOOKS: Department = {
  ...READING,
  category: 'Digital_Ebook_Purchase',
  shelves: [
    [
      [
        'The Ember Cartographer: A Novel',
        'novel',
        'the magic and the world are {original|richly imagined}',
        'it ends on a {cheap|sudden} cliffhanger',
      ],
      [
        'Crown of Wet Slate: A Novel',
        'novel',
        'the court intrigue is {gripping|delicious}',
        'there are too many characters to follow',
      ],
      [
        'Last Signal from the Drift: A Thriller',
        'thriller',
        'the plot on the stranded ship {is tense|never lets up}',
        'the science is {hard to believe|skimmed over}',
      ],
      [
        'Nine Moons of Rust: Stories',
        'collection',
        'each short story imagines a {strange|haunting} future',
        'the stories are {uneven|too bleak}',
      ],
    ],
    [
      [
        'The Locked Boathouse: A Mystery',
        'mystery',
        'the clues to the murder are {fair|cleverly hidden}',
        'the killer comes out of nowhere',
      ],
      [
        'Alibi for a Quiet Street: A Mystery',
        'mystery',
        'the retired detective is a {delightful|funny} character',
        'the plot has {holes|loose ends}',
      ],
      [
        'Two Summers Too Late: A Novel',
        'novel',
        'the romance {builds slowly|made me smile}',
        'the main character is {selfish|tiresome}',
      ],
      [
        'The Wrong Wedding Train: A Novel',
        'novel',
        'the dialogue made me laugh out loud',
        'the love story is {predictable|thin}',
      ],
    ],
    [
      [
        'Walking the Long Coast: A Memoir',
        'memoir',
        'the account of the journey is {honest|inspiring}',
        'it reads like a {diary|list of places}',
      ],
      [
        'The Year of Three Floods: A History',
        'history',
        'the research on the survivors is {moving|thorough}',
        'the timeline is confusing',
      ],
      [
        'Night Shift on Ward Six: A Memoir',
        'memoir',
        'the stories of the patients are {touching|vivid}',
        'the narrator {preaches|complains} too much',
      ],
      [
        'Ink and Iron: A History of Printing',
        'history',
        'the early printers make {fascinating|lively} reading',
        'it buries the reader in {names|detail}',
      ],
    ],
  ],
};
