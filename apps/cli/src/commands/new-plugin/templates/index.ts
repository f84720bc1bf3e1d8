import type { PublicKind } from '@thalweg/core/internal';
import { beta } from './beta.js';
import { convergence } from './convergence.js';
import { correction } from './correction.js';
import { detector } from './detector.js';
import { direction } from './direction.js';
import { lineSearch } from './line-search.js';
import { linearSolver } from './linear-solver.js';
import { logger } from './logger.js';
import { preconditioner } from './preconditioner.js';
import { step } from './step.js';
import { stop } from './stop.js';
import type { Template } from './template.js';

export const TEMPLATES: Readonly<Record<PublicKind, Template>> = {
  beta,
  direction,
  preconditioner,
  lineSearch,
  step,
  detector,
  correction,
  linearSolver,
  convergence,
  stop,
  logger,
};
