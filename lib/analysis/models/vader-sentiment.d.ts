declare module 'vader-sentiment' {
  export const SentimentIntensityAnalyzer: {
    /** `compound` runs from -1 to 1. */
    polarity_scores(text: string): { neg: number; neu: number; pos: number; compound: number };
  };
}
