// For the command and the playground. Nothing here is published.
export { type FittedRows, fittedRows } from './fitted-rows.js';
export { parametersOf } from './formula-names.js';
export { isModelName, readyMade } from './ready-made.js';
