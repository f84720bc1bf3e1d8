// From a parsed expression and the meaning of its names to a graph.
import { ThalwegError } from '@thalweg/core';
import { suggest } from '@thalweg/core/internal';
import type { Graph, View } from '../graph/graph.js';
import { CONSTANTS, FUNCTIONS } from './functions.js';
import type { Expression } from './parser.js';
import { fail, quote, type Token } from './tokens.js';

/** Names match if they differ only in how their accents are encoded. */
export function canonical(name: string): string {
  return name.normalize('NFC');
}

/** The position of each name in a caller's list, by its canonical form. */
export function indexNames(what: string, names: readonly string[]): Map<string, number> {
  if (
    !Array.isArray(names) ||
    names.length === 0 ||
    [...names].some((name) => typeof name !== 'string' || name === '')
  ) {
    throw new ThalwegError('invalid-argument', `The ${what}s must be given as an array of one or more names.`);
  }
  const positions = new Map<string, number>();
  for (const [position, name] of names.entries()) {
    if (positions.has(canonical(name)))
      throw new ThalwegError('invalid-argument', `The ${what} ${quote(name)} is listed twice.`);
    positions.set(canonical(name), position);
  }
  return positions;
}

/** Every use of a name, from left to right. */
export function namesIn(expression: Expression): Token[] {
  return expression.filter((item): item is Token => typeof item === 'object' && 'text' in item);
}

/** The texts of names, each once, in order of appearance. */
export function distinct(names: readonly Token[]): string[] {
  return [...new Map(names.map(({ text }) => [canonical(text), text])).values()];
}

export function isConstant(name: Token): boolean {
  return name.kind === 'name' && CONSTANTS.has(name.text);
}

/** What to say of an unknown name, in place of the nearest known ones. */
export type Advise = (name: string) => string;

export function refuseName(name: Token, known: Iterable<string>, advise?: Advise): never {
  const advice =
    name.kind === 'name' && FUNCTIONS.has(name.text)
      ? `Call a function with parentheses, as in ${name.text}(x).`
      : (advise?.(name.text) ?? suggest(name.text, [...known, 'pi']));
  return fail(name.column, `Unknown name ${quote(name.text)}`, advice);
}

/** Adds an expression to a graph. `inputs` is keyed by canonical name, and wins over the constants. */
export function buildExpression(
  graph: Graph,
  expression: Expression,
  inputs: ReadonlyMap<string, View>,
  advise?: Advise,
): View {
  const stack: View[] = [];
  for (const item of expression) {
    if (typeof item === 'number') stack.push(graph.number(item));
    else if ('text' in item) {
      const input = inputs.get(canonical(item.text));
      if (!input && !isConstant(item)) refuseName(item, inputs.keys(), advise);
      stack.push(input ?? graph.number(CONSTANTS.get(item.text) as number));
    } else {
      const [u, v, w] = stack.splice(-item.arity);
      stack.push(item.build(graph, u, v, w));
    }
  }
  return stack[0];
}
