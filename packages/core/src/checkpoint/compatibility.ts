import type { RunSpec } from '../config/run-spec.js';
import { pathTo } from '../config/validate.js';
import type { ResolvedConfig } from '../contracts/config.js';
import type { BoundArrays } from '../support/bounds.js';
import { isRecord } from '../support/values.js';
import { configInFirstFormat } from './first-format.js';
import { type Header, type Image, rejectCheckpoint, vectorOf } from './image.js';

/** The part of a config that shapes a run's state. Limits, differences, loggers, kernels and threads may change on resuming. */
function essence(config: ResolvedConfig): unknown {
  const {
    stop,
    differences: _differences,
    loggers: _loggers,
    kernels: _kernels,
    threads: _threads,
    ...strategies
  } = config;
  return JSON.parse(JSON.stringify({ ...strategies, stop: { convergence: stop.convergence, rules: stop.rules } }));
}

function firstDifference(saved: unknown, now: unknown, path: string): string | undefined {
  const bothLists = Array.isArray(saved) && Array.isArray(now);
  if (!bothLists && !(isRecord(saved) && isRecord(now))) {
    const [before, after] = [saved, now].map((value) => JSON.stringify(value) ?? 'absent');
    return before === after ? undefined : `${path} was ${before} and is now ${after}`;
  }
  const [before, after] = [saved, now] as Record<string, unknown>[];
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const difference = firstDifference(before[key], after[key], pathTo(path, bothLists ? Number(key) : key));
    if (difference) return difference;
  }
  return undefined;
}

export function checkSize(header: Header, size: number): void {
  if (header.size !== size) rejectCheckpoint(`is for a problem of size ${header.size}, but this one has size ${size}.`);
}

/** The checkpoint's own bounds. Any that are given must be the same. */
export function resumedBounds(
  image: Image,
  areGiven: boolean,
  given: BoundArrays | undefined,
): BoundArrays | undefined {
  const [lower, upper] = [vectorOf(image, 'bounds.lower'), vectorOf(image, 'bounds.upper')];
  if (!lower || !upper)
    return given && rejectCheckpoint('was made without bounds, and cannot take any. Start a new run from its x.');
  const other = areGiven ? lower.findIndex((low, i) => low !== given?.lower[i] || upper[i] !== given.upper[i]) : -1;
  if (other < 0) return { lower, upper, names: given?.names };
  const name = given?.names?.[other] ?? `x[${other}]`;
  rejectCheckpoint(`was made with other bounds: those of ${name} were [${lower[other]}, ${upper[other]}].`);
}

/** The spec that the checkpoint was made with: the one that the run would choose, or else one of an earlier release. */
export function specOfCheckpoint({ header, original }: Image, chosen: RunSpec, earlier: () => RunSpec[]): RunSpec {
  const differenceFrom = (spec: RunSpec): string | undefined => {
    const config = original?.version === 1 ? configInFirstFormat(spec) : spec.config;
    return firstDifference(essence(header.config as unknown as ResolvedConfig), essence(config), '');
  };
  const difference = differenceFrom(chosen);
  if (!difference) return chosen;
  return (
    earlier().find((spec) => !differenceFrom(spec)) ?? rejectCheckpoint(`was made with another config: ${difference}.`)
  );
}

/** −1 if the run maximizes. One by ask and tell need not say so again. */
export function resumedSign({ maximize }: Header, given: boolean | undefined, told: boolean): number {
  if ((given ?? (told && maximize) ?? false) !== (maximize ?? false)) {
    rejectCheckpoint(
      `was made by ${maximize ? 'maximizing, and cannot minimize' : 'minimizing, and cannot maximize'}.`,
    );
  }
  return maximize ? -1 : 1;
}
