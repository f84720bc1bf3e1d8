import type { Iterate } from '../contracts/iterate.js';
import type { ConvergenceCheck } from '../machine/convergence-check.js';
import type { Phase } from '../machine/phases.js';
import type { Budget } from '../run/budget.js';
import { encodeCheckpoint } from './format.js';
import type { Image } from './image.js';
import type { RunState } from './run-state.js';
import type { Delivery } from './storage.js';

/** Between captures the run works at least this many times as long as one takes, so they cost about 5%. */
const WORK_PER_CAPTURE = 20;

/**
 * Keeps an image of the run at a recent iteration boundary. A run can be interrupted in the middle of a search,
 * where its state is in generators; it then resumes from the image and repeats the work since.
 */
export class Checkpointer {
  private image: Image | undefined = undefined;
  /** Whether the image is the one that the run resumed from, and the run is still at its boundary. */
  private restored = false;
  private nextCapture = 0;

  constructor(
    private readonly state: RunState,
    private readonly iterate: Iterate,
    private readonly convergence: ConvergenceCheck,
    private readonly budget: Budget,
    private readonly delivery: Delivery,
  ) {}

  enter(phase: Phase, everyBoundary: boolean): void {
    if (phase !== 'test' && phase !== 'start') return;
    if (this.restored) {
      this.restored = false;
      return;
    }
    const now = performance.now();
    const due = now >= this.delivery.due;
    if (!(everyBoundary || due || now >= this.nextCapture || this.isLast(phase))) return;
    this.image = this.state.capture(this.image?.body);
    this.nextCapture = now + WORK_PER_CAPTURE * (performance.now() - now);
    if (due) this.deliver();
  }

  encode(): Uint8Array | undefined {
    return this.image && encodeCheckpoint(this.image);
  }

  deliver(): void {
    const { image } = this;
    if (image) this.delivery.send(() => image);
  }

  restore(image: Image): void {
    this.state.restore(image);
    this.image = image;
    this.restored = true;
  }

  private isLast(phase: Phase): boolean {
    return Boolean(
      this.budget.beforeIteration(this.iterate.iteration) ?? (phase === 'test' && this.convergence.test()),
    );
  }
}
