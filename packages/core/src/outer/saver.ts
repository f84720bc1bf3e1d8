import type { Image } from '../checkpoint/image.js';
import { type OuterState, packOuter } from '../checkpoint/outer-image.js';
import type { Delivery } from '../checkpoint/storage.js';
import type { Member } from './round.js';

interface SavedRound {
  readonly state: OuterState;
  /** Those of the earlier rounds. */
  readonly iterations: number;
  readonly members: readonly Member<unknown>[];
}

/** Gathers the checkpoints of a round's runs, and delivers them as one. */
export class OuterSaver {
  private current: SavedRound | undefined = undefined;
  /** The last round in which a run has begun. */
  private saved: SavedRound | undefined = undefined;

  constructor(private readonly delivery: Delivery) {}

  beginRound(round: SavedRound): void {
    this.current = round;
    if (round.members.some(({ image }) => image)) this.saved = round;
  }

  /** Takes the latest image of one run. */
  keep(member: Member<unknown>, image: Image): void {
    this.saved = this.current;
    member.image = { ...image, body: image.body.slice() };
    if (performance.now() >= this.delivery.due) this.deliver();
  }

  deliver(): void {
    const { saved } = this;
    if (saved) this.delivery.send(() => imageOf(saved));
  }
}

function imageOf({ state, iterations, members }: SavedRound): Image {
  const total = members.reduce(
    (sum, { image, inherited }) => sum + (image ? image.header.iteration - inherited : 0),
    iterations,
  );
  return packOuter(
    state,
    total,
    members.map(({ image }) => image),
  );
}
