declare module 'vader-sentiment' {
  export const SentimentIntensityAnalyzer: {
    /** Appends the valence of the word at `index`, from -4 to 4, to `valences`. */
    sentiment_valence(
      otherwise: number,
      text: { is_cap_diff: boolean; words_and_emoticons: string[] },
      word: string,
      index: number,
      valences: number[],
    ): number[];
  };
}
