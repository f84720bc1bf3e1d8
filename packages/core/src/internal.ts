// For the other packages of this repository. Nothing here is published, so it may change freely.

export { firstStartOf } from './checkpoint/inspect.js';
export { configSchema, type JsonSchema, optionsSchema } from './config/json-schema.js';
export { KINDS, type PublicKind } from './config/kinds.js';
export { checkConfig } from './config/resolve.js';
export { checkLimits } from './config/run-spec.js';
export { withCreate } from './contracts/class-strategy.js';
export { type Method, methodsOf } from './evaluation/call.js';
export { byName, namedMethods, namedObjective, namesOf, pointInOrder } from './evaluation/named.js';
export { fillsArray, makeCall, relayTo, takeReply } from './evaluation/relay.js';
export { isSharded, methodNames, type Shards, shardMethods } from './evaluation/shards.js';
export { CompoundCalls, compoundObjective } from './minimization/compound.js';
export { RESULT_DETAILS, type ResultDetails } from './minimization/results.js';
export { minimizeOnce, minimizeOnceAsync } from './minimize-once.js';
export { OUTER } from './outer/plan.js';
export { SharedLimits } from './run/budget.js';
export { formatBytes } from './run/memory.js';
export { COMMON_OPTIONS, maximizing, splitOptions } from './run/options.js';
export { driveRoutine, driveRoutineAsync, perform, type Routine } from './run/routine.js';
export {
  checkOptions,
  checkValue,
  copyStart,
  type Rule,
  rejectArgument,
  rules,
  sizeOfStart,
} from './support/arguments.js';
export { type BoundArrays, readBounds } from './support/bounds.js';
export { isVerbatim, messageOf, verbatim } from './support/errors.js';
export { printable } from './support/printable.js';
export { suggest } from './support/suggest.js';
export { leadingOption, MINIMUM, TERMS, type Terms, termsOf, type WithTerms } from './support/terms.js';
export { brief, isList, isRecord, isThenable, show } from './support/values.js';
