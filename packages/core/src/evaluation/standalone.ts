// Work on an objective at one point, outside any run.
import { type Vector, Workspace } from '@thalweg/linalg';
import { Box } from '@thalweg/linalg/internal';
import type { ObjectiveMethods } from '../contracts/objective.js';
import { copyStart, sizeOfStart } from '../support/arguments.js';
import { readBounds } from '../support/bounds.js';
import { abilitiesOf, invoke, methodsOf, objectiveFailed } from './call.js';
import { Caller, type Calls } from './caller.js';
import { Limiter } from './limiter.js';
import { namedObjective, namesOf, pointInOrder } from './named.js';
import { isSharded, sumOfShards, sumOfShardsAsync } from './shards.js';

export interface PointContext {
  readonly caller: Caller;
  /** Within the bounds. */
  readonly x: Vector;
  readonly scratch: Vector;
  readonly names: readonly string[] | undefined;
}

export interface PointTask<Outcome> {
  readonly objective: unknown;
  readonly point: unknown;
  readonly bounds: unknown;
  /** −1 to work on −f. */
  readonly sign: number;
  work(context: PointContext): Calls<Outcome>;
}

function open(methods: ObjectiveMethods, { point, bounds: given, sign }: PointTask<unknown>): PointContext {
  const names = namesOf(point);
  const numbers = names ? pointInOrder(names, point, 'x') : point;
  const workspace = new Workspace(sizeOfStart(numbers, 'x'));
  const [x, scratch, spare] = workspace.vectors(3);
  const bounds = readBounds(given, workspace.size, names);
  const box = bounds && new Box(workspace);
  workspace.allocate();
  copyStart(numbers as ArrayLike<unknown>, x.data, 'x');
  if (bounds) box?.load(bounds, x.data);
  return { caller: new Caller(workspace, abilitiesOf(methods), spare, box, sign), x, scratch, names };
}

function inArrays({ objective, point }: PointTask<unknown>): unknown {
  const names = namesOf(point);
  return names ? namedObjective(objective, names) : objective;
}

export function perform<Outcome>(pointTask: PointTask<Outcome>): Outcome {
  const objective = inArrays(pointTask);
  const methods = isSharded(objective) ? sumOfShards(objective) : methodsOf(objective);
  const context = open(methods, pointTask);
  const task = pointTask.work(context);
  let next = task.next(NaN);
  while (!next.done) {
    let returned: unknown;
    try {
      returned = invoke(methods, next.value);
    } catch (error) {
      throw objectiveFailed(next.value, error);
    }
    next = task.next(context.caller.receive(returned));
  }
  return next.value;
}

export async function performAsync<Outcome>(pointTask: PointTask<Outcome>): Promise<Outcome> {
  const objective = inArrays(pointTask);
  const methods = isSharded(objective) ? await sumOfShardsAsync(objective, new Limiter(() => 1)) : methodsOf(objective);
  const context = open(methods, pointTask);
  const task = pointTask.work(context);
  let next = task.next(NaN);
  while (!next.done) {
    const call = next.value;
    const returned = await new Promise((resolve) => resolve(invoke(methods, call))).catch((error) => {
      throw objectiveFailed(call, error);
    });
    next = task.next(context.caller.receive(returned));
  }
  return next.value;
}
