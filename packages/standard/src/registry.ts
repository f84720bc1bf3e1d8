import type { StrategiesOf, Strategy } from '@thalweg/core';
import { Registry } from '@thalweg/facade';
import { betas } from '@thalweg/plugin-beta';
import { conjugateGradient } from '@thalweg/plugin-conjugate-gradient';
import { corrections } from '@thalweg/plugin-corrections';
import { detectors } from '@thalweg/plugin-detectors';
import { krylov } from '@thalweg/plugin-krylov';
import { lineSearches } from '@thalweg/plugin-line-search';
import { loggers } from '@thalweg/plugin-loggers';
import { nelderMead } from '@thalweg/plugin-nelder-mead';
import { preconditioners } from '@thalweg/plugin-preconditioners';
import { quasiNewton } from '@thalweg/plugin-quasi-newton';
import { stopRules } from '@thalweg/plugin-stop-rules';
import { trustRegion } from '@thalweg/plugin-trust-region';
import { presets } from './presets/index.js';

const plugins = [
  conjugateGradient,
  quasiNewton,
  betas,
  preconditioners,
  lineSearches,
  detectors,
  corrections,
  krylov,
  trustRegion,
  nelderMead,
  stopRules,
  loggers,
  presets,
] as const;

/** Any of the built-in strategies. */
export type StandardStrategy = StrategiesOf<(typeof plugins)[number]> | Strategy<'convergence', 'gradient'>;

const defaults = {
  extends: 'auto',
  direction: 'cg',
  lineSearch: 'hager-zhang',
  solve: { method: 'cg', preconditioner: 'incomplete-cholesky' },
  checked: true,
  yielding: [
    'detector face-change',
    'correction projected-gradient',
    'detector rough',
    'detector no-headway',
    'correction hand-over',
    'correction nelder-mead',
    'step nelder-mead',
    'convergence compass',
    'preset nelder-mead',
    'linearSolver lsr1-rebuilt',
    'linearSolver vscg-rolling',
  ],
};

/** The built-in strategies and presets. */
export const standardRegistry: Registry = new Registry(plugins, defaults);
