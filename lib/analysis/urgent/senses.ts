import { strikesSomebody } from './blows';
import type { Alarm } from './screen';

/** Where some alarm words are harmless. Every pattern that is given must hold, in lower case. */
interface Sense {
  /** The start of the word. */
  word: RegExp;
  before?: RegExp;
  after?: RegExp;
  sentence?: RegExp;
  /** Anywhere in the sentence, it brings the alarm back. */
  unless?: RegExp;
  /** The same, within NEAR characters of the word. */
  unlessNear?: RegExp;
}

const NEAR = 40;

const ANY = /./;
const FAKE = /^(?:fake|knock|imitation|replica|phony|not.(?:the.|a.)?real|isn.t.the|not.authentic|not.original|cheap.)/;
const DECAY = /^(?:rotten|rancid|spoiled|putrid|curdled)/;
const HEAT = /^(?:burn(?:s|ed|t|ing)?$|scorch|charred|singed|melt|smoked)/;
const SICKNESS = /^(?:sick|ill$|me.(?:sick|ill)|vomit|thr\w+.up|puk|nause|gag)/;
/** What happens to things as well as to bodies. */
const DAMAGE =
  /^(?:fractur|dislocat|blister|punctur|bleed|bled|gash|gouged|scar|wound|abrasion|pierced|swell|swollen|rash|infect|inflamed|lodge|scald|tumbled|fell.off.of)/;
const SUFFERER =
  /\b(?:me|\w+self|him|her|his|he|she|skin|g[ai]ves?|caus\w+|result\w+|le(?:ft|aves)|need\w*|requir\w+|pain\w*|blood\w*|doctor|glass|sharp|child\w*|bab(?:y|ies)|(?:kid|son|daughter|toddler|dog|finger|thumb|hand|knee|ankle|toe|heel|lip|eye|gum|cheek|wrist|eyelid|bone|rib)s?|(?:my|both|your) (?:\w+ )?(?:arm|leg|ear)s?|old|wife|husband|pupp\w+|face|foot|feet|forehead|neck|scalp|mouth|tongue|throat|nose|body|chest|(?:i|we|you) (?:was|were|am|got|get|had|have|developed|ended))\b/;
const MORE_THAN_A_HEADLINE = /(?:\S+ ){4}/;

/** What speaks of where goods come from, and so of fraud. */
export const PROVENANCE =
  /\b(?:counterf\w+|genuine|authenticity|seller|vendor|serial|hologram|logo|misspel\w+|manufacturer|authori[sz]ed|barcode|scam\w*|fraud\w*|sold as|selling|sells)\b/i;
/** What can only burn by accident. */
export const ELECTRICS =
  /\b(?:cords?|cables?|wir(?:es?|ing)|plug\w*|outlets?|sockets?|charg(?:er|ing)|adapt[eo]r|batter(?:y|ies)|electri\w+|motor|circuit\w*|switch|connect(?:ion|or)s?|fuse|casing|housing|plastic|rubber)\b/i;

const SURPRISE: Sense[] = [
  {
    word: /^(?:shock(?:s|ed)?$|jolt|zap)/,
    unless:
      /\b(?:electr\w+|volt\w*|current|touch\w*|plug\w*|wir(?:es?|ing)|cord|outlet|socket|ground\w*|charg(?:er|ing)|metal|switch|tingl\w+|anaphyla\w+)\b|\b(?:shock(?:s|ed)|zap(?:s|ped)) (?:me|my|him|his|her|us|you|any)|\b(?:g[aie]v\w+ (?:\w+ ){1,2}|(?:g[eo]t\w*|receiv\w+|felt) )(?:a |an )?(?:\w+ )?(?:shock|zap|jolt)/,
  },
  {
    word: /^(?:shock(?:s|ed)?$|g[eo]t.shocked)/,
    after: /^ (?:to|at|that|how|by (?:how|the price)|when i (?:saw|opened))\b/,
  },
];

const IMITATION: Sense[] = [
  {
    word: FAKE,
    sentence: /\b(?:\w*tast\w+|flavou?r\w*|ingredients?|artificial|sweet\w*|texture)\b/,
    unless: PROVENANCE,
  },
  {
    word: FAKE,
    before:
      /\b(?:(?:look|feel|smell|sound)\w*|felt) (?:[\w']+,? ){0,4}$|\b(?:so|too|very|kinda|good|decent|nice) $|\b(?:from|than|d think) (?:[\w']+ ){0,4}$/,
    unless: PROVENANCE,
  },
  {
    word: /^(?:not.(?:a.)?real$|chinese.copy|cheap.copy)/,
    after: /^ (?!one|thing|product|item)\w/,
    unless: PROVENANCE,
  },
  { word: FAKE, after: /^[ -](?:look|sound|smell|feel|ad(?:vert)?s?\b|profiles?|accounts?|news|pockets?|version of)/ },
];

const TASTE_AND_SMELL: Sense[] = [
  { word: DECAY, sentence: /\b(?:\w*tast\w+|flavou?r\w*|smell\w*|scent|odou?r|stinks?|like)\b/ },
  // Stale fat is a fault of quality.
  { word: /^rancid/ },
  {
    word: /^(?:mou?ld|mildew|fungus|vomit|poison)/,
    before: /\b(?:(?:tast|hint)\w* (?:(?!and )\w+ ){0,3}|smell\w* like )$/,
  },
  { word: /^(?:mou?ld|mildew)/, after: /^ (?:\w*taste|flavou?r)/ },
  { word: HEAT, sentence: /\b(?:\w*tast\w+|flavou?r\w*|freezer|roast\w*|overcooked)\b/, unless: ELECTRICS },
  {
    word: SICKNESS,
    sentence: /\b(?:the (?:\w+ )?(?:taste|sight|thought|look|texture)|disgust\w+|gross)\b/,
    unless: /\b(?:hours?|days?|night|after)\b/,
  },
  { word: SICKNESS, before: /\b(?:almost|nearly|about|(?:want\w*|ready|enough) to|wanna) (?:\w+ )?$/ },
  { word: /^gag/, unless: /\b(?:throat|piece|breath\w*|broke|loose|off|swallow\w*)\b/ },
];

const HARM_TO_THINGS: Sense[] = [
  {
    word: /^(?:shatter|toppled)/,
    unless: /\b(?:glass|sharp|shards?|cut|face|eyes?|hands?|(?:on|onto|with) (?:me|him|her|my|our))\b/,
  },
  { word: DAMAGE, unlessNear: SUFFERER, sentence: MORE_THAN_A_HEADLINE },
  {
    word: /^(?:burn|singed|scorch|cut.(?:my|his|her))/,
    after: /^ (?:my |his |her |your |the )?(?:hair|ends|toast|food|dinner|beard|lawn|grass|plants|losses|time)\b/,
  },
  { word: /^burn(?:s|ed|t|ing)?$/, after: /^ out\b/ },
  {
    word: /^(?:molded|moulded|molds)/,
    sentence: /\b(?:plastic|plugs?|rubber|handle|grip|foam|custom|straps?|shape\w*)\b/,
  },
  {
    word: /^mou?lds?$/,
    before: /\b(?:a|plastic|the same) $/,
    after: /^(?! (?:spot|problem|issue|smell|grow|colon|patch))/,
  },
  { word: /^contaminat(?:es?|ing)$/, unless: /\b(?:(?:my|our|the) (?:food|milk|drink)|water)\b/ },
  { word: /^shard/, unless: /\b(?:in|inside|found|bit|glass|sharp|metal)\b/ },
];

const FIGURES: Sense[] = [
  {
    word: /^(?!burn|smok|elec|mou?ld)/,
    before: /\b(?:tastes?|tasted|sounds?|sounded|feels?|felt) like (?:an? |some )?(?:\w+ )?$|\blike an? (?:\w+ )?$/,
    unless: PROVENANCE,
  },
  { word: /^smoking/, before: /\bwhat (?:\w+ ){2,4}$|\b(?:quit|non)[ -]$/ },
  { word: /^swallow/, after: /^ (?:\w+ ){0,3}air\b/ },
  { word: /^up.(?:his|her).nose/, before: /\bturn\w* $/ },
  { word: /^br(?:oke|eak).out/, after: /^ (?:the|a|an|my|our|some|of)\b/ },
  { word: /^(?:a.)?fire$/, after: /^[ -](?:red|breath|engine|truck|sale|drill|starter)/ },
  { word: /^burn(?:ed|t)$/, before: /\b(?:i|we) (?:got|was|were) $/, after: /^\W*$|^ (?:again|on this|once)/ },
  { word: /^red.hot/, after: /^ (?!and|in|when|after|within)\w/ },
  { word: /^bl[eo]w.up/, after: /^ (?:like|with (?:messages|texts|calls))\b/ },
  { word: /^(?:spark|explo)/, sentence: /\b(?:taste ?buds|flavou?rs?)\b/, unless: ELECTRICS },
  { word: /^swallowed/, before: /\b(?:as if|like|swear)\b[^,;]{0,20}$/ },
  {
    word: /^(?:chewed|bitten).off/,
    unless: /\b(?:swallow\w*|ate|mouth|piece|part|bab(?:y|ies)|child|son|daughter|old)\b/,
  },
  { word: /^thrown.off/, after: /^ by\b/ },
  { word: /^button.batter/, unless: /\b(?:loose|out|open\w*|access\w*|mouth|expos\w+|child\w*)\b/ },
  { word: /^flammable/, sentence: /\b(?:return\w*|ship\w*|aware)\b/ },
  { word: /^(?:shock|zap)/, sentence: /\bstatic\b/ },
  // Dutch for "on fire".
  { word: /^in.brand/, after: /^[ -](?:new|names?)\b/ },
  { word: /^smoke$/, before: /\b(?:i|you|we|who) (?:don't |do not )?$/ },
  { word: /^for.lead/, unless: /\b(?:test\w*|positive|recall\w*)\b/ },
];

const SUSPICION: Sense[] = [
  {
    word: ANY,
    before: /\b(?:some|other|many) (?:people|folks|buyers|reviewers) (?:sa(?:y|id)|claim|mention|report)\w*\b[^,;]*$/,
    unless: /\b(?:mine|ours|too|also|same|right)\b/,
  },
  {
    word: /^(?:injur|electrocut|hurt|got.hurt)/,
    before: /\b(?:could|can|might|may|would|going to)(?! have) (?:\w+ ){0,2}$/,
  },
  { word: /^(?:cut|burn)\w*.(?:my|me)/, before: /\b(?:almost|nearly) $/ },
  {
    word: /^(?:rotten|spoiled|mou?ld|contaminat|tampered|poison|toxic|infest)/,
    before:
      /\b(?:wonder\w*|whether|(?:tell|know|see|sure|check\w*) if|maybe|as if|as though|who knows|hope|imagine)\b[^,;]{0,40}$/,
  },
  {
    word: ANY,
    before:
      /\b(?:known to|said to|linked to|(?:stories|articles?|reports) (?:of|about)|fine print|(?:label|box|package|packaging|manual) (?:says|warns|states))\b[^;]{0,80}$/,
    unless: /\b(?:but|yet|although)\b/,
  },
  { word: /^(?:contaminat|poison)/, sentence: /\b(?:scare|scandal|news|china|chinese)\b/, unless: /\bmy\b/ },
];

/** Ill health that nothing ties to the product. */
const CARE: Sense[] = [
  {
    word: /^(?:hospital$|surgery)/,
    unless:
      /\b(?:(?:rush|end|land|requir|need|admit|remov)\w*|t(?:ook|aken?)|went|sent|trip|had to|having|emergency|ambulanc\w+)\b/,
  },
  { word: /^(?:sick|ill)$/, before: /\b(?:home|off|out|called in) $/ },
  { word: /^allergi(?:c|es)$/, unless: /\b(?:turn\w* out|must|apparently|became|seems?)\b/ },
];

const SENSES = [...CARE, ...SURPRISE, ...IMITATION, ...TASTE_AND_SMELL, ...HARM_TO_THINGS, ...FIGURES, ...SUSPICION];

/** Whether the words around an alarm word show that it means no harm. */
export function isHarmless(text: string, alarm: Alarm): boolean {
  const { start, end, tag } = alarm;
  if (tag.kind === 'blow') return !strikesSomebody(text, alarm);
  const [word, before, after, sentence] = [text.slice(start, end), text.slice(0, start), text.slice(end), text].map(
    (part) => part.toLowerCase(),
  );
  const near = `${before.slice(-NEAR)}${word}${after.slice(0, NEAR)}`;
  return SENSES.some(
    (sense) =>
      sense.word.test(word) &&
      (sense.before?.test(before) ?? true) &&
      (sense.after?.test(after) ?? true) &&
      (sense.sentence?.test(sentence) ?? true) &&
      !sense.unless?.test(sentence) &&
      !sense.unlessNear?.test(near),
  );
}

/** Said of food, "fake", "burnt" and "melted" tell only how good it is. */
export function isQualityOfFood(text: string, { start, end }: Alarm): boolean {
  const word = text.slice(start, end).toLowerCase();
  return FAKE.test(word) || HEAT.test(word);
}
