/** Seeded numbers, by Marsaglia's xorshift, so that a search gives the same answer every time. */
export class Random {
  private state = 0x2545f491;

  /** In [0, 1). */
  next(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    // Successive states are related, which a multiplication hides.
    return (Math.imul(this.state, 0x9e3779b1) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  below(count: number): number {
    return Math.floor(count * this.next());
  }

  /** From 10^low to 10^high, evenly in the logarithm. */
  decades(low: number, high: number): number {
    return Math.exp(Math.LN10 * (low + (high - low) * this.next()));
  }

  sign(positive = 0.5): number {
    return this.chance(positive) ? 1 : -1;
  }
}
