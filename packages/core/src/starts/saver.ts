import { DEFAULT_SECONDS } from '../checkpoint/checkpointer.js';
import { decodeCheckpoint, encodeCheckpoint } from '../checkpoint/format.js';
import type { Image } from '../checkpoint/image.js';
import { packStarts, type SavedStarts } from '../checkpoint/starts.js';
import type { RunOptions } from '../contracts/run.js';
import { type Complain, deliver } from '../events/bus.js';

/** Gathers the starts' own checkpoints, and hands them to `onCheckpoint` as one. */
export class StartsSaver {
  private readonly images: (Image | undefined)[];
  private readonly interval: number;
  private nextDelivery: number;

  constructor(
    private readonly starts: SavedStarts,
    private readonly options: Pick<RunOptions, 'onCheckpoint' | 'checkpointSeconds'>,
    private readonly warn: Complain,
  ) {
    this.images = [...starts.images];
    this.interval = 1000 * (options.checkpointSeconds ?? DEFAULT_SECONDS);
    this.nextDelivery = performance.now() + this.interval;
  }

  /** The `onCheckpoint` of one start. */
  keep(index: number, checkpoint: Uint8Array): void {
    this.images[index] = decodeCheckpoint(checkpoint);
    if (performance.now() >= this.nextDelivery) this.deliver();
  }

  deliver(): void {
    const { images, options } = this;
    if (!images.some(Boolean)) return;
    const save = (starts: SavedStarts): unknown => options.onCheckpoint?.(encodeCheckpoint(packStarts(starts)));
    deliver(save, { ...this.starts, images }, this.warn, 'A checkpoint was not saved');
    this.nextDelivery = performance.now() + this.interval;
  }
}
