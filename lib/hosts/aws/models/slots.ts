/** Each is one serverless endpoint, once it has been given a model. A new account may have five. */
export const SLOTS = ['category', 'challenger', 'sentiment', 'blazingtext'] as const;

export type Slot = (typeof SLOTS)[number];

export const endpointName = (deployment: string, slot: Slot): string => `${deployment}-${slot}`;

/** What a slot is to serve. */
export interface Assignment {
  slot: Slot;
  model_id: string;
  /** The key of a built-in algorithm's `model.tar.gz`. Without it, the model is ours, under `models/`. */
  archive?: string;
}
