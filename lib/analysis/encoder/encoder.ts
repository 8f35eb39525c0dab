/** A pretrained sentence encoder. Each vector has length 1, and depends on its sentence alone. */
export interface Encoder {
  encode(sentences: readonly string[]): Promise<Float32Array[]>;
}
