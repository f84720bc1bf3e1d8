import { Registry } from './config/registry.js';
import type { LinearOperator, SolveOptions, SolveResult } from './contracts/linear.js';
import { openSolve } from './linear/assembly.js';
import { TimeSlice } from './run/event-loop.js';

/** Solves Ax = b by a method from the options' own plugins and those of `registry`, or of the option `solver`. */
export function solve(
  A: LinearOperator,
  b: ArrayLike<number>,
  options: SolveOptions = {},
  registry: Registry = new Registry([]),
): SolveResult {
  const run = openSolve(A, b, options, registry);
  for (;;) {
    const result = run.advance();
    if (result) return result;
  }
}

/** `solve` that lets the event loop turn. */
export async function solveAsync(
  A: LinearOperator,
  b: ArrayLike<number>,
  options: SolveOptions = {},
  registry: Registry = new Registry([]),
): Promise<SolveResult> {
  const run = openSolve(A, b, options, registry);
  for (const slice = new TimeSlice(); ; ) {
    const result = run.advance();
    if (result) return run.settled(result);
    if (slice.over) await slice.renew();
  }
}
