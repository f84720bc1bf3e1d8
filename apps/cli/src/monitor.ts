// What surrounds the work of every command that runs a solver: Ctrl-C, the progress line and the clock.

import type { SolverEvent } from '@thalweg/core';
import type { WithTerms } from '@thalweg/core/internal';
import { IN_FLAGS } from './arguments.js';
import { CLEAR_LINE, type Host } from './host.js';
import { duration, number } from './text.js';

/** Fast enough to look live. A run that is over sooner draws nothing. */
const REDRAW_MILLISECONDS = 100;

export type Listener = (event: SolverEvent) => void;

interface MonitorSettings {
  /** They receive every event. */
  readonly listeners?: readonly Listener[];
  /** True if a logger writes to standard error, where a progress line would garble it. */
  readonly quiet?: boolean;
  /** Stands at the start of the progress line. */
  label?(): string;
  /** What the workers are doing. It changes between events, so with it the line is redrawn by the clock. */
  readonly activity?: () => string | undefined;
}

/** The options to run with. `onEvent` is undefined if nobody listens, so that no event is built. */
export interface Monitored extends WithTerms {
  readonly signal: AbortSignal;
  readonly onEvent: Listener | undefined;
}

function describeProgress({ iteration, f, gradientNorm, relativeResidual }: SolverEvent<'iteration'>): string {
  const measures =
    relativeResidual === undefined
      ? `f ${number(f)}  gradient ${gradientNorm.toExponential(1)}`
      : `residual ${relativeResidual.toExponential(1)}`;
  return `iteration ${iteration}  ${measures}`;
}

export async function monitor<Result>(
  host: Host,
  { listeners = [], quiet = false, label, activity }: MonitorSettings,
  work: (options: Monitored) => Promise<Result>,
): Promise<{ result: Result; seconds: number }> {
  const controller = new AbortController();
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let drawnAt = started;
  const draw = (text: string): void => {
    drawnAt = performance.now();
    // A line that wraps could not be drawn over.
    host.tell(CLEAR_LINE + text.slice(0, (host.terminalWidth() ?? 0) - 1));
  };
  let latest: SolverEvent<'iteration'> | undefined;
  const redraw = (): void => {
    if (controller.signal.aborted) return;
    const parts = [label?.(), activity?.(), latest && describeProgress(latest), duration(elapsed())];
    draw(parts.filter(Boolean).join('  '));
  };
  const showProgress: Listener = (event) => {
    if (event.type !== 'iteration') return;
    latest = event;
    if (performance.now() - drawnAt >= REDRAW_MILLISECONDS) redraw();
  };
  const live = !quiet && host.terminalWidth() !== undefined;
  const clock = live && activity ? setInterval(redraw, REDRAW_MILLISECONDS).unref() : undefined;
  const all = live ? [...listeners, showProgress] : listeners;
  const onEvent: Listener = (event) => {
    for (const listener of all) listener(event);
  };
  const release = host.onInterrupt(() => {
    controller.abort();
    if (live) draw('Stopping after this evaluation. Press Ctrl-C again to quit at once.');
  });
  try {
    const result = await work({
      ...IN_FLAGS,
      signal: controller.signal,
      onEvent: all.length > 0 ? onEvent : undefined,
    });
    return { result, seconds: elapsed() };
  } finally {
    clearInterval(clock);
    release();
    if (drawnAt > started) host.tell(CLEAR_LINE);
  }
}
