// English words by what they can do in a complaint or a praise.

/** Words of any review of any product. */
export const FILLERS = `
  really actually absolutely totally completely simply definitely certainly probably maybe perhaps quite rather pretty
  almost already always usually often sometimes finally basically literally honestly obviously apparently especially
  extremely highly truly super somewhat slightly fairly exactly clearly unfortunately sadly immediately recently instead
  anyway anymore otherwise overall far ago later soon today ok okay oh yes yeah wow please thank+ plus less least lot+
  bit little many several couple enough whole entire half kind sort way+ thing+ stuff something anything everything
  someone anyone everyone anybody nobody people person guy+ others ones one two three four five six seven eight nine ten
  first second third next previous new old different sure able possible true real right well like+ fact reason+
  point+ idea part end+ product+ item+ unit+ amazon com www http https href br quot review+ reviewer+ star+ rating+ rate+
  get+ got gotten go+ went gone make+ made take+ took taken give+ gave given put+ let+ say+ said tell+ told see saw seen
  sees seeing know+ knew known think+ thought want+ need+ try+ find+ found seem+ guess+ hope+ wish+ expect+ decide+ believe+ mean+
  come+ came become+ became happen+ notice+ realize+ consider+ mention+ receive+ buy+ bought purchase+ order+ own+
  time+ day+ week+ month+ year+ hour+ minute+ twice began begin+ start+ im youd hed shed theyd wed heres whos lets wouldve couldve
  ask+ offer+ provide+ learned longer done matter past figure+ care+ re husband wife son daughter friend+ mom mother sister
`;

/** They finish a verb or a name: "wore out", "schedule D". */
export const PARTICLES = 'out off up down b c d e';

export const APPROVALS = `
  great good excellent nice awesome amazing wonderful fantastic perfect perfectly best better superb outstanding terrific
  decent fine high nicely beautifully incredible exceptional
`;

export const DISAPPROVALS = `
  bad badly poor poorly terrible horrible awful worst worse lousy crappy inferior mediocre disgusting nasty weird strange
`;

export const VERDICTS = `
  love+ hate+ enjoy+ disappoint+ disappointment dissapointed dissatisfied happy unhappy pleased satisfied glad sorry
  impressed recommend+ waste+ money worth worthless useless junk garbage trash crap suck+ beware avoid+ bother+ regret+
  problem+ issue+ complaint+ trouble return+ refund+ favorite wrong mistake joke ridiculous shame frustrating frustrated
  annoying stupid sad luck dollar+ buck+ spend+ spent pay+ paid save+ threw throw+ thrown send+ sent back away lemon
  loyal sooner beat wait+ nightmare pos wonderfully
`;

/** Too common to tell topics apart, but needed for "stopped working". */
export const WEAK_WORDS = `
  work+ use+ look+ keep+ kept stop+ quit+ last+ feel+ felt long stay+ run+ ran turn+ big small read+ help+ allow+ include+ create+
`;

/** What a bare "great" or "poor" is worth reporting about. */
export const ASPECTS = `
  quality price+ value sound+ audio tone picture+ video resolution taste+ flavor+ smell+ odor texture fit+ size design+
  construction material+ fabric color+ service support packaging packaged instructions manual battery reception signal
  range performance interface graphics controls suction acting writing written plot characters ending editing edited
  translation dialogue transfer illustrations recipes lyrics production vocals gift shipping
`;

/** Complaints by themselves. */
export const FAULTS = `
  break+ broke broken crack+ leak+ rust+ rusty melt+ peel+ chipped ripped tore torn snapped shatter+ bent warp+ dented
  scratched damaged defective faulty died dead fail+ malfunction+ overheat+ spark+ burned burnt crash+ freezes froze
  jam+ clog+ stuck wobble+ wobbly rattle+ squeak+ buzz+ hum hums static flicker+ disconnect+ skips glitch+ buggy lag+
  flimsy cheaply loose noisy loud heavy bulky slow weak dull uncomfortable itchy shrank shrunk faded frayed mold moldy
  stale expired rancid spoiled bland bitter tasteless watery soggy salty greasy artificial missing fake counterfeit
  misleading inaccurate overpriced expensive unreliable incompatible confusing complicated outdated unsafe dangerous
  rash boring predictable repetitive tedious unrealistic unbelievable typos error errors biased shallow scam spam
`;

/** Complaints in two words, neither of which is one alone. */
export const FAULT_PAIRS = `
  runs small, runs big, runs large, runs narrow, runs hot, fell apart, fell off, fell out, wore out, burned out,
  shuts off, shuts down, cuts out, locks up, pop ups, error message, caught fire, cheap plastic, chemical smell
`;

/** Praises by themselves. */
export const MERITS = `
  sturdy durable comfortable comfy lightweight compact quiet powerful reliable accurate convenient affordable inexpensive
  soft cute adorable beautiful stylish sleek delicious tasty yummy fresh crisp smooth versatile portable intuitive
  informative entertaining funny hilarious gripping suspenseful inspiring insightful addictive relaxing
`;

/** Words that count as one. */
export const SYNONYMS = [
  'stop+ quit+',
  'break+ broke broken',
  'die+ dead',
  'fall+ fell fallen',
  'wear+ wore worn',
  'burn+ burnt',
  'keep+ kept',
  'run+ ran',
  'tore torn ripped',
  'boring dull tedious',
  'noisy loud',
  'mold moldy',
  'rust+ rusty',
  'comfortable comfy',
  'delicious tasty yummy',
  'cute adorable',
  'expensive overpriced',
  'affordable inexpensive',
  'defective faulty',
  'writing written',
  'service support',
];
