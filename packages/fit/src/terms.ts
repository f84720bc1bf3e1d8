// How the messages of a run name things, for a caller who gave options and a model, and no config or objective.
import { MINIMUM, type Terms } from '@thalweg/core/internal';

export const LEAST_SQUARES: Terms = {
  ...MINIMUM,
  f: 'the sum of squares',
  functionName: () => 'The model',
  limit: (name) => name,
  checkDerivatives: 'Check the Jacobian, or leave it out.',
};

export const FIT: Terms = { ...LEAST_SQUARES, point: 'these parameters' };
