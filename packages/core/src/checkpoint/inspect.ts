import type { ResolvedConfig } from '../contracts/config.js';
import { rejectArgument } from '../support/arguments.js';
import { show } from '../support/values.js';
import { decodeCheckpoint, encodeCheckpoint } from './format.js';
import { firstRunOf } from './image.js';

export interface CheckpointSummary {
  readonly size: number;
  readonly iteration: number;
  /** A solver made from this, and the same plugins, resumes the checkpoint even after its preset has changed. */
  readonly config: ResolvedConfig;
}

/** What a checkpoint is of. Throws if it is damaged. */
export function inspectCheckpoint(checkpoint: Uint8Array): CheckpointSummary {
  if (!ArrayBuffer.isView(checkpoint)) rejectArgument(`A checkpoint is a Uint8Array, but this is ${show(checkpoint)}.`);
  const { size, iteration, config } = decodeCheckpoint(checkpoint).header;
  return { size, iteration, config: config as unknown as ResolvedConfig };
}

/** The checkpoint of the first start that had begun, or the checkpoint itself if it is of one start. */
export function firstStartOf(checkpoint: Uint8Array): Uint8Array {
  const image = decodeCheckpoint(checkpoint);
  return image.runs ? encodeCheckpoint(firstRunOf(image)) : checkpoint;
}
