/** What the pinned models said of a review. It is stored, so that no text is scored twice. */
export interface Note {
  happiness: number;
  /** The id of its main topic. */
  topic: string | null;
  /** The fold whose model gave `probabilities`; -1 without one. */
  fold: number;
  /** Of each class. Null where they are not kept. */
  probabilities: Float32Array | null;
}

/** With more, a note would be longer than most reviews, and is no quicker to read than to work out. */
const MOST_CLASSES = 64;

/** Exact to the bit, so that a stored note and a fresh one give the same findings. */
export function encodeNote({ happiness, topic, fold, probabilities }: Note): string {
  const kept = probabilities && probabilities.length <= MOST_CLASSES ? probabilities : [];
  const bytes = Buffer.allocUnsafe(5 + 4 * kept.length);
  bytes.writeInt8(fold);
  bytes.writeFloatLE(happiness, 1);
  for (let c = 0; c < kept.length; c++) bytes.writeFloatLE(kept[c], 5 + 4 * c);
  return `${topic ?? ''} ${bytes.toString('base64')}`;
}

export function decodeNote(text: string): Note {
  const split = text.indexOf(' ');
  const bytes = Buffer.from(text.slice(split + 1), 'base64');
  const probabilities = bytes.length > 5 ? new Float32Array((bytes.length - 5) / 4) : null;
  for (let c = 0; probabilities && c < probabilities.length; c++) probabilities[c] = bytes.readFloatLE(5 + 4 * c);
  return {
    happiness: bytes.readFloatLE(1),
    topic: text.slice(0, split) || null,
    fold: bytes.readInt8(),
    probabilities,
  };
}
