/** A pretrained sentence encoder. Each vector has length 1, and depends on its sentence alone. */
export interface Encoder {
  encode(sentences: readonly string[]): Promise<Float32Array[]>;
}

/** One model, as training uses it. */
export interface Encoders {
  reviews: Encoder;
  /** For sentences and words that are the same in every shop, whose vectors may be kept. */
  fixed: Encoder;
  /** The whole words that the model knows, commonest first. */
  vocabulary(): Promise<string[]>;
}
