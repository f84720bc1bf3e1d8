import { writeFileSync } from 'node:fs';
import { accessFile } from '@thalweg/node/files';
import { type History, Recorder } from '@thalweg/plots';
import { type Report, reportHtml } from '@thalweg/plots/report';
import type { Listener } from '../monitor.js';

interface ReportFile {
  /** They record a run, or each of its starts. */
  readonly listeners: readonly Listener[];
  /** Of several starts, the history is that of the first that ended at the value `f`. */
  write(compose: (history: History) => Report, f?: number): void;
}

/** The file of `--report`, if that was given. Nothing is written until the end. */
export function openReport(path: string | undefined): ReportFile | undefined {
  if (path === undefined) return undefined;
  const runs = new Map<number, { recorder: Recorder; f?: number }>();
  const record: Listener = (event) => {
    const run = runs.get(event.runId) ?? { recorder: new Recorder() };
    runs.set(event.runId, run);
    run.recorder.record(event);
    if (event.type === 'end') run.f = event.result.f;
  };
  return {
    listeners: [record],
    write(compose, f) {
      const all = [...runs.values()];
      const chosen = all.find((run) => run.f === f) ?? all.at(0);
      const report = compose((chosen?.recorder ?? new Recorder()).history());
      const page = reportHtml(report);
      accessFile('write --report', path, () => writeFileSync(path, page));
    },
  };
}
