const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Spelled as the tokenizer gives them: without apostrophes. */
export const NEGATIONS = words(`
  no not never nor neither none nothing without cannot cant couldnt didnt doesnt dont hadnt hasnt havent isnt
  arent wasnt werent wont wouldnt shouldnt aint hardly barely
`);

/** English function words: pronouns, determiners, auxiliaries, prepositions, conjunctions and plain adverbs. */
export const STOP_WORDS: ReadonlySet<string> = new Set([
  ...NEGATIONS,
  ...words(`
    i me my mine myself we us our ours ourselves you your yours yourself he him his himself she her hers herself
    it its itself they them their theirs themselves im ive id ill weve youre youve youll youd hes shes theyre
    theyve theyll thats theres whats itll who whom whose which what
    a an the this that these those each every either both all any some such other another own same few more most much
    am is are was were be been being have has had having do does did doing will would shall should can could may
    might must
    about above across after against along among around as at before behind below between by down during for from
    in into of off on onto out over per since than through to toward towards under until up upon via with within
    and but or if because so though although while whether unless however then when where why how here there
    again also just only too very once now yet still even ever else etc
  `),
]);
