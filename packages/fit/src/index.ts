export { fit, fitAsync } from './fit.js';
export { leastSquares, leastSquaresAsync } from './least-squares.js';
export { models } from './models.js';
export { predict } from './predict.js';
export type {
  FitColumns,
  FitOptions,
  FitPoints,
  FitResult,
  FitTable,
  LeastSquaresOptions,
  LeastSquaresResult,
  Prediction,
} from './types.js';
