// RxJS operators for event streams. Each treats every run by itself, though runs may follow or interleave.
import type { SolverEvent } from '@thalweg/core';
import { checkOptions, checkValue, rules } from '@thalweg/core/internal';
import { PLATEAU_DEFAULTS, type PlateauOptions, Progress } from '@thalweg/plugin-stop-rules/progress';
import type { MonoTypeOperatorFunction, OperatorFunction } from 'rxjs';
// The main entry would load every operator.
import { filter } from 'rxjs/internal/operators/filter';
import { map } from 'rxjs/internal/operators/map';
import { scan } from 'rxjs/internal/operators/scan';
import { takeWhile } from 'rxjs/internal/operators/takeWhile';

export type { PlateauOptions };

type Iteration = SolverEvent<'iteration'>;

/** Judges the start and the iterations of one run. */
type Judge = (iteration: number, f: number) => boolean;

interface Judged<Event> {
  readonly event: Event;
  readonly verdict: boolean;
  readonly judges: Map<number, Judge>;
}

/** A run is forgotten at its `end`, but a filtered stream has none. Far fewer runs than this are ever under way. */
const MAX_RUNS = 100_000;

const signed =
  (judge: Judge, sign: number): Judge =>
  (iteration, f) =>
    judge(iteration, sign * f);

/** Gives each run, in each subscription, a judge of its own. */
function judgeRuns<Event extends SolverEvent>(createJudge: () => Judge): OperatorFunction<Event, Judged<Event>> {
  return scan<Event, Judged<Event>, undefined>((last, event) => {
    const judges = last?.judges ?? new Map<number, Judge>();
    const { type, runId } = event;
    if (type === 'end') judges.delete(runId);
    if (type !== 'start' && type !== 'iteration') return { event, verdict: false, judges };
    const judge = judges.get(runId) ?? signed(createJudge(), 'maximize' in event ? -1 : 1);
    if (judges.set(runId, judge).size > MAX_RUNS) judges.delete(judges.keys().next().value as number);
    const { iteration, f } = event as Iteration;
    return { event, verdict: judge(iteration, f), judges };
  }, undefined);
}

const COUNT = /* @__PURE__ */ rules.wholeFrom(1);
const AMOUNT = /* @__PURE__ */ rules.finiteFrom(0);

/** Keeps the iterations whose number n divides, and no other events. */
export function everyNth(n: number): OperatorFunction<SolverEvent, Iteration> {
  checkValue('The n of everyNth', n, COUNT);
  return filter((event): event is Iteration => event.type === 'iteration' && event.iteration % n === 0);
}

/** Keeps the iterations whose f is more than `margin` below the last one kept, or the start, and no other events. */
export function onImprovement(margin = 0): OperatorFunction<SolverEvent, Iteration> {
  checkValue('The margin of onImprovement', margin, AMOUNT);
  const createJudge = (): Judge => {
    let lowest = Infinity;
    return (_iteration, f) => {
      const improved = lowest - f > margin;
      if (improved) lowest = f;
      return improved;
    };
  };
  return (events) =>
    events.pipe(
      judgeRuns(createJudge),
      filter(({ event, verdict }) => verdict && event.type === 'iteration'),
      map(({ event }) => event as Iteration),
    );
}

/** Passes all events until a run reaches a plateau, then completes. That cancels a run of `solver.observe`. */
export function untilPlateau<Event extends SolverEvent>(options: PlateauOptions = {}): MonoTypeOperatorFunction<Event> {
  const known = Object.keys(PLATEAU_DEFAULTS).map((name) => [name, name === 'iterations' ? COUNT : AMOUNT]);
  checkOptions(options, Object.fromEntries(known), { name: 'untilPlateau' });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = { ...PLATEAU_DEFAULTS, ...Object.fromEntries(given) };
  const createJudge = (): Judge => {
    const progress = new Progress(settings);
    return (iteration, f) => progress.hasEnded(iteration, f);
  };
  return (events) =>
    events.pipe(
      judgeRuns(createJudge),
      takeWhile(({ verdict }) => !verdict, true),
      map(({ event }) => event),
    );
}
