import type { RunOptions } from '../contracts/run.js';
import { type Complain, deliver } from '../events/bus.js';
import { decodeCheckpoint, encodeCheckpoint } from './format.js';
import type { Image } from './image.js';

const DEFAULT_SECONDS = 60;

/** Where a run's checkpoints come from and go to. Between a run of runs and its own runs they never become bytes. */
export interface Storage {
  /** The one to go on from. */
  readonly image: Image | undefined;
  /** Takes each new one. Its body is only lent. */
  readonly keep: ((image: Image) => unknown) | undefined;
  readonly seconds: number;
}

export function storageOf({ resume, onCheckpoint, checkpointSeconds = DEFAULT_SECONDS }: RunOptions): Storage {
  return {
    image: resume && decodeCheckpoint(resume),
    keep: onCheckpoint && ((image) => onCheckpoint(encodeCheckpoint(image))),
    seconds: checkpointSeconds,
  };
}

/** Hands images to a storage at its interval. A failure there is only a warning: the run is worth more than its copy. */
export class Delivery {
  /** When the next is due, on the clock of `performance`. */
  due: number;

  constructor(
    private readonly storage: Storage,
    private readonly warn: Complain,
  ) {
    this.due = performance.now() + 1000 * storage.seconds;
  }

  send(makeImage: () => Image): void {
    const { keep, seconds } = this.storage;
    deliver(() => keep?.(makeImage()), undefined, this.warn, 'A checkpoint was not saved');
    this.due = performance.now() + 1000 * seconds;
  }
}
