import { DEFAULT_SECONDS } from '../checkpoint/checkpointer.js';
import { decodeCheckpoint, encodeCheckpoint } from '../checkpoint/format.js';
import type { Image } from '../checkpoint/image.js';
import { type OuterState, packOuter } from '../checkpoint/outer-image.js';
import type { RunOptions } from '../contracts/run.js';
import { type Complain, deliver } from '../events/bus.js';
import type { Member } from './round.js';

interface SavedRound {
  readonly state: OuterState;
  /** Those of the earlier rounds. */
  readonly iterations: number;
  readonly members: readonly Member<unknown>[];
  readonly images: (Image | undefined)[];
}

/** Gathers the checkpoints of a round's runs, and hands them to `onCheckpoint` as one. */
export class OuterSaver {
  private current: SavedRound | undefined = undefined;
  /** The last round in which a run has begun. */
  private saved: SavedRound | undefined = undefined;
  private nextDelivery: number;

  constructor(
    private readonly options: Pick<RunOptions, 'onCheckpoint' | 'checkpointSeconds'>,
    private readonly warn: Complain,
  ) {
    this.nextDelivery = performance.now() + this.interval;
  }

  beginRound(state: OuterState, iterations: number, members: readonly Member<unknown>[]): void {
    this.current = { state, iterations, members, images: members.map(({ image }) => image) };
    if (this.current.images.some(Boolean)) this.saved = this.current;
  }

  /** The `onCheckpoint` of one run. */
  keep(index: number, checkpoint: Uint8Array): void {
    this.saved = this.current as SavedRound;
    this.saved.images[index] = decodeCheckpoint(checkpoint);
    if (performance.now() >= this.nextDelivery) this.deliver();
  }

  deliver(): void {
    if (!this.saved) return;
    const save = (round: SavedRound): unknown => this.options.onCheckpoint?.(encodeCheckpoint(imageOf(round)));
    deliver(save, this.saved, this.warn, 'A checkpoint was not saved');
    this.nextDelivery = performance.now() + this.interval;
  }

  private get interval(): number {
    return 1000 * (this.options.checkpointSeconds ?? DEFAULT_SECONDS);
  }
}

function imageOf({ state, iterations, members, images }: SavedRound): Image {
  const total = images.reduce(
    (sum, image, k) => sum + (image ? image.header.iteration - members[k].inherited : 0),
    iterations,
  );
  return packOuter(state, total, images);
}
