import { type Image, rejectMisfit, savedCalls } from '../checkpoint/image.js';
import type { InnerRuns, RunEnd } from '../contracts/outer.js';

/** One run of a round. */
export interface Member<Run> {
  readonly index: number;
  /** The one that it was resumed from, until it delivers another. */
  image: Image | undefined;
  /** The iterations that its count includes, though earlier runs made them. */
  inherited: number;
  /** The calls that it may have made before it pauses, from its first turn on. */
  allowance: number;
  spent: number;
  /** There from its first turn until it has an end. */
  run?: Run;
  end?: RunEnd;
}

/**
 * Shares the calls among the runs of a round, in turns. A run that has used its share pauses, and when all have ended
 * or paused, what is left is shared again. So the outcome does not depend on the order in which a turn's runs are made.
 */
export class Round<Run> {
  readonly members: readonly Member<Run>[];
  /** The calls of all. */
  spent = 0;
  /** Those that are unfinished and have no share, the first at the end. A turn then costs only its own length. */
  private readonly waiting: Member<Run>[];
  private turn: Member<Run>[] = [];

  constructor(
    readonly plans: InnerRuns,
    saved: Image | undefined,
  ) {
    if (saved && saved.runs?.length !== plans.length) rejectMisfit('it holds another number of runs');
    this.members = Array.from({ length: plans.length }, (_, index) => {
      const image = saved?.runs?.[index];
      const spent = image ? savedCalls(image) : 0;
      this.spent += spent;
      return { index, image, inherited: (image && plans.at(index)?.learned?.iterations) ?? 0, allowance: NaN, spent };
    });
    this.waiting = this.members.toReversed();
  }

  get isFinished(): boolean {
    return this.waiting.length === 0 && this.turn.every(({ end }) => end);
  }

  /** Gives the first of the unfinished runs their shares of `calls`, as far as those go. */
  nextTurn(calls: number, leastShare: number): readonly Member<Run>[] {
    const { waiting } = this;
    for (const member of this.turn.toReversed()) if (!member.end) waiting.push(member);
    const share = Math.max(Math.floor(calls / waiting.length), leastShare);
    this.turn = [];
    for (let left = calls; left > 0 && waiting.length > 0; left -= left < Infinity ? share : 0) {
      const member = waiting.pop() as Member<Run>;
      member.allowance = member.spent + Math.min(share, left);
      this.turn.push(member);
    }
    return this.turn;
  }

  /** `end` is undefined if the run has paused. */
  record(member: Member<Run>, end: RunEnd | undefined): void {
    const spent = end ? end.result.evaluations.calls : member.allowance;
    this.spent += spent - member.spent;
    member.spent = spent;
    member.end = end;
    if (end) member.run = undefined;
  }
}
