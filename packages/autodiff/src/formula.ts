import { type Advise, buildExpression, distinct, indexNames, isConstant, namesIn } from './formula/expression.js';
import { parseExpression } from './formula/parser.js';
import { Graph, slice } from './graph/graph.js';
import { compile } from './graph/program.js';
import { objectiveOf, type TracedObjective } from './objective.js';

/**
 * The objective of a formula such as `100*(y-x^2)^2+(1-x)^2`, whose variables take their values from x in the order
 * of `variableNames`. The text is parsed and never run as code.
 */
export function formulaObjective(text: string, variableNames: readonly string[]): TracedObjective {
  return advisedObjective(text, variableNames);
}

/** `formulaObjective` for a caller with its own advice on an unknown name. */
export function advisedObjective(text: string, variableNames: readonly string[], advise?: Advise): TracedObjective {
  const expression = parseExpression(text);
  const positions = indexNames('variable', variableNames);
  const graph = new Graph();
  const x = graph.input('variable', positions.size);
  const inputs = new Map([...positions].map(([name, position]) => [name, slice(x, position, 1, 1)]));
  return objectiveOf(compile(graph, buildExpression(graph, expression, inputs, advise)), positions.size);
}

/** The names in a formula that are neither functions nor constants, each once, in order of appearance. */
export function formulaVariables(text: string): string[] {
  return distinct(namesIn(parseExpression(text)).filter((name) => !isConstant(name)));
}
