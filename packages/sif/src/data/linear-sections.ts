// The sections that SIF shares with the MPS format of linear programming, and the start.
import { unknownCode } from '../cards.js';
import { mistake, quote } from '../errors.js';
import { DEFAULT, type Fields } from './fields.js';
import type { Model, NamedVector } from './model.js';
import type { Action, Getter } from './parameters.js';

const SCALE = "'SCALE'";
const INTEGER_MARK = /^('?)(?:INTEGER|ZERO-ONE|MARKER)\1$/;
/** The bounds of MPS that make a variable binary or integer. */
const INTEGER_BOUNDS = ['BV', 'LI', 'UI'];
const CONSTRAINTS = new Map([
  ['E', 'an equality'],
  ['G', 'an inequality'],
  ['L', 'an inequality'],
]);
/** After X or Z, one letter stands for each of the codes of MPS. */
const BOUND_CODES: Readonly<Record<string, string>> = { L: 'LO', U: 'UP', X: 'FX', R: 'FR', M: 'MI', P: 'PL' };

/** Without its quotes, a mark could be the name of a group, but then a coefficient follows. */
const isIntegerMark = (name: string, coefficient: string): boolean =>
  INTEGER_MARK.test(name) && (name.startsWith("'") || coefficient === '');

function integerVariable(name: string, line: number): Error {
  return mistake(line, `${quote(name)} is marked as integer, and integer variables are not supported.`);
}

export function variablesCard(fields: Fields, model: Model): Action {
  const { card } = fields;
  if (fields.kind !== '') throw unknownCode(card);
  // A Z card names a parameter in field 5, in place of a coefficient.
  const isMarked = card.code.startsWith('Z')
    ? isIntegerMark(card.field3, card.field5)
    : isIntegerMark(card.field3, card.field4) || isIntegerMark(card.field5, card.field6);
  if (isMarked) throw integerVariable(card.field2, card.line);
  const variable = fields.declare(model.variables, card.field2);
  const terms = fields.pairs((name, value) => {
    // The scale of a variable is advice to a solver, and does not change the function.
    if (name === SCALE) return variable;
    const group = fields.known(model.groups.names, name, 'group');
    return () => model.linear.add(group(), variable(), value(), card.line);
  });
  return terms ?? variable;
}

export function groupsCard(fields: Fields, model: Model): Action {
  const { card } = fields;
  const combines = card.code[0] === 'D';
  const kind = combines ? card.code.slice(1) : fields.kind;
  const constraint = CONSTRAINTS.get(kind);
  if (kind !== 'N' && !constraint) throw unknownCode(card);
  const { names } = model.groups;
  // The first card of a group decides its kind.
  const known = fields.find(names, card.field2);
  const refuseIfNew: Getter = () => {
    const group = known();
    if (group >= 0) return group;
    const message = `General constraints are not supported, and the group ${quote(card.field2)} is ${constraint} constraint.`;
    throw mistake(card.line, message);
  };
  const group = constraint ? refuseIfNew : fields.declareMember(model.groups, card.field2);
  const terms = fields.pairs((name, value) => {
    if (name === SCALE) {
      return () => {
        if (value() === 0) throw mistake(card.line, 'A group is divided by its scale, which cannot be 0.');
        model.scales.set(group(), value());
      };
    }
    const column = combines ? fields.known(names, name, 'group') : fields.known(model.variables, name, 'variable');
    const entries = combines ? model.combinations : model.linear;
    return () => {
      const index = column();
      entries.add(group(), index, value(), card.line);
    };
  });
  return terms ?? group;
}

/** Sets one number of a vector, or its default. */
function setter(vector: NamedVector, name: string, indexOf: () => Getter): (value: number) => void {
  if (name === DEFAULT) {
    return (value) => {
      vector.fallback = value;
    };
  }
  const index = indexOf();
  return (value) => vector.set(index(), value);
}

export function constantsCard(fields: Fields, { constants, groups }: Model): Action | undefined {
  // Files of the collection repeat the kind of the group here.
  if (!/^[NEGL]?$/.test(fields.kind)) throw unknownCode(fields.card);
  if (!constants.isNamed(fields.card.field2)) return undefined;
  return fields.pairs((name, value) => {
    const set = setter(constants, name, () => fields.known(groups.names, name, 'group'));
    return () => set(value());
  });
}

export function boundsCard(fields: Fields, { lower, upper, variables }: Model): Action | undefined {
  const { card } = fields;
  if (INTEGER_BOUNDS.includes(card.code)) throw integerVariable(card.field3, card.line);
  const code = fields.kind === card.code ? card.code : BOUND_CODES[fields.kind];
  if (!Object.values(BOUND_CODES).includes(code)) throw unknownCode(card);
  if (!lower.isNamed(card.field2)) return undefined;
  const variable = card.field3 === DEFAULT ? undefined : fields.known(variables, card.field3, 'variable');
  const value = ['LO', 'UP', 'FX'].includes(code) ? fields.value() : () => NaN;
  return () => {
    const index = variable?.() ?? -1;
    const set = (vector: NamedVector, bound: number): void => {
      if (index < 0) vector.fallback = bound;
      else vector.set(index, bound);
    };
    const bound = value();
    // As in MPS, either MI or an upper bound of 0 turns the standard x ≥ 0 into x ≤ 0.
    const standard = index >= 0 && lower.fallback === 0 && upper.fallback === Infinity;
    const untouched = standard && Number.isNaN(lower.get(index)) && Number.isNaN(upper.get(index));
    if (untouched && (code === 'MI' || (code === 'UP' && bound === 0))) {
      set(lower, -Infinity);
      set(upper, 0);
    }
    if (code === 'LO' || code === 'FX') set(lower, bound);
    if (code === 'UP' || code === 'FX') set(upper, bound);
    if (code === 'MI' || code === 'FR') set(lower, -Infinity);
    if (code === 'PL' || code === 'FR') set(upper, Infinity);
  };
}

export function startCard(fields: Fields, { start, variables, groups }: Model): Action | undefined {
  const { kind, card } = fields;
  if (!/^[VM]?$/.test(kind)) throw unknownCode(card);
  // M gives a Lagrange multiplier, and so does a card without a kind that names a group.
  if (!start.isNamed(card.field2) || kind === 'M') return undefined;
  return fields.pairs((name, value) => {
    const set = setter(start, name, () => fields.known(variables, name, 'variable'));
    if (kind === 'V' || name === DEFAULT) return () => set(value());
    const variable = fields.find(variables, name);
    const group = fields.find(groups.names, name);
    return () => {
      if (variable() >= 0 || group() < 0) set(value());
    };
  });
}

export function quadraticCard(fields: Fields, { quadratic, variables }: Model): Action | undefined {
  const { card } = fields;
  if (fields.kind !== '') throw unknownCode(card);
  const row = fields.known(variables, card.field2, 'variable');
  return fields.pairs((name, value) => {
    const column = fields.known(variables, name, 'variable');
    return () => quadratic.add(row(), column(), value(), card.line);
  });
}
