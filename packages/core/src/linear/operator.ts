import type { Vector, Workspace } from '@thalweg/linalg';
import { declareMatrix, type SparseOperation } from '@thalweg/linalg/internal';
import type { Evaluations } from '../contracts/result.js';
import { adoptReturnedArray } from '../evaluation/replies.js';
import { messageOf, ThalwegError } from '../support/errors.js';
import { isThenable } from '../support/values.js';
import { moderate } from './scaling.js';
import type { System } from './system.js';

/** The A of a solve, however it was given. */
export class Operator {
  products = 0;
  /** Methods work with factor·A. */
  factor = 1;
  /** About the norm of factor·A. */
  magnitude = 1;
  private readonly system: System;
  private readonly workspace: Workspace;
  private readonly lent: Vector | undefined;
  private readonly multiplyMatrix: SparseOperation | undefined;

  constructor(system: System, workspace: Workspace) {
    this.system = system;
    this.workspace = workspace;
    this.lent = system.apply && workspace.vector();
    this.multiplyMatrix = system.matrix && declareMatrix(workspace, system.matrix);
  }

  /** Its products count as Hessian products. */
  get evaluations(): Evaluations {
    const { products } = this;
    return { calls: products, value: 0, gradient: 0, hessianVector: products };
  }

  /** Finds the size of A: from its diagonal, or else from its product with v. */
  calibrate(v: Vector, scratch: Vector): void {
    const { workspace } = this;
    const { diagonal } = this.system;
    if (diagonal) scratch.data.set(diagonal);
    else this.multiply(scratch, v);
    const size = workspace.maxNorm(scratch);
    this.factor = moderate(size);
    this.magnitude = size * this.factor;
  }

  /** out = factor·Av */
  multiplyScaled(out: Vector, v: Vector): void {
    this.multiply(out, v);
    if (this.factor !== 1) this.workspace.scale(out, this.factor, out);
  }

  /** out = Av */
  multiply(out: Vector, v: Vector): void {
    this.products++;
    const { workspace, lent } = this;
    const { apply } = this.system;
    if (!apply || !lent) {
      this.multiplyMatrix?.(out, v);
      return;
    }
    // The function gets a copy, so that one that works in place cannot spoil x or a direction.
    workspace.copy(lent, v);
    workspace.clear(out);
    let returned: unknown;
    try {
      returned = apply(lent.data, out.data);
    } catch (cause) {
      throw new ThalwegError('objective-failed', `The function A threw: ${messageOf(cause)}`, { cause });
    }
    if (isThenable(returned)) {
      returned.then(undefined, () => {});
      throw new ThalwegError('invalid-objective', 'The function A returned a promise, but must give Av at once.');
    }
    adoptReturnedArray('The function A', returned, out.data);
  }
}
