// A k-d tree (Bentley, "Multidimensional binary search trees used for associative searching") whose points are known in
// advance and added one by one. Knowing them keeps it balanced in whatever order they come.

/** A leaf is split above this many added points, where comparing with each costs about as much as a split saves. */
const LEAF_SIZE = 16;

/** How far along an axis a neighbour of a point with this coordinate may lie. */
export type Reach = (axis: number, coordinate: number) => number;

interface Node {
  /** All that lie in a leaf, and those of them that have been added. */
  points: number[];
  added: number[];
  /** The point that was last added in or below it. */
  newest: number | undefined;
  split?: Split;
}

/** Along the axis, the points of `below` end at `low` and those of `above` begin at `high`. */
interface Split {
  readonly axis: number;
  readonly low: number;
  readonly high: number;
  readonly below: Node;
  readonly above: Node;
}

const leaf = (points: number[], added: number[]): Node => ({ points, added, newest: added.at(-1) });

/** Points are known by their indices. */
export class PointTree {
  private readonly root: Node;
  /** By axis. A split passes over one of these, which is far quicker than to visit each point's own array. */
  private readonly coordinates: readonly number[][];

  /** `usualReach` is that of most searches, and guides where to split. */
  constructor(
    points: readonly Float64Array[],
    private readonly usualReach: Reach,
  ) {
    this.coordinates = Array.from(points[0] ?? [], (_, axis) => points.map((point) => point[axis]));
    this.root = leaf([...points.keys()], []);
  }

  add(index: number): void {
    let node = this.root;
    for (node.newest = index; node.split; node.newest = index) {
      const { axis, low, below, above } = node.split;
      node = this.coordinates[axis][index] <= low ? below : above;
    }
    if (node.added.push(index) > LEAF_SIZE) this.split(node);
  }

  /**
   * The added points that reach x along every axis, and some that do not. `reachUpTo(index)` must cover that point and
   * all that were added before it, and coordinate ± reach must both grow with the coordinate.
   */
  candidates(x: Float64Array, reachUpTo: (index: number) => Reach): number[] {
    const found: number[] = [];
    const pending = [this.root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.newest === undefined) continue;
      if (!node.split) {
        for (const index of node.added) found.push(index);
        continue;
      }
      const { axis, low, high, below, above } = node.split;
      const reach = reachUpTo(node.newest);
      if (x[axis] - low <= reach(axis, low)) pending.push(below);
      if (high - x[axis] <= reach(axis, high)) pending.push(above);
    }
    return found;
  }

  /** A leaf whose points are all the same stays one. */
  private split(node: Node): void {
    const axis = this.widestAxis(node.points);
    if (axis === undefined) return;
    const [low, high] = this.bestGap(node.points, axis);
    const side = (isBelow: boolean): Node => {
      const belongs = (index: number): boolean => this.coordinates[axis][index] <= low === isBelow;
      return leaf(node.points.filter(belongs), node.added.filter(belongs));
    };
    node.split = { axis, low, high, below: side(true), above: side(false) };
    node.points = node.added = [];
  }

  /** Measured in reaches. */
  private widestAxis(indices: readonly number[]): number | undefined {
    let widest: number | undefined;
    let greatest = 0;
    for (const [axis, along] of this.coordinates.entries()) {
      let [least, most] = [Infinity, -Infinity];
      for (const index of indices) {
        least = Math.min(least, along[index]);
        most = Math.max(most, along[index]);
      }
      const width = (most - least) / this.usualReach(axis, Math.max(-least, most));
      if (width > greatest) [widest, greatest] = [axis, width];
    }
    return widest;
  }

  /**
   * Two neighbouring coordinates, near the median but a reach apart if possible. Minima often lie on a lattice, and a
   * search from the plane of a split has to look on both of its sides.
   */
  private bestGap(indices: readonly number[], axis: number): [low: number, high: number] {
    const sorted = new Float64Array(indices.map((index) => this.coordinates[axis][index])).sort();
    let best = 0;
    let bestMerit = -1;
    for (let k = 1; k < sorted.length; k++) {
      const gap = (sorted[k] - sorted[k - 1]) / this.usualReach(axis, sorted[k]);
      const merit = Math.min(gap, 1) * Math.min(k, sorted.length - k);
      if (sorted[k] > sorted[k - 1] && merit > bestMerit) [best, bestMerit] = [k, merit];
    }
    return [sorted[best - 1], sorted[best]];
  }
}
