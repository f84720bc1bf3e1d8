// Formats 1 and 2 in the terms of format 3. They go by position where it goes by name, and their bodies need no change.
// Format 1 is format 2 without bounds, starts, a sign and some of the machine's state, which then starts afresh.
import type { RunSpec } from '../config/run-spec.js';
import { withParts } from '../config/selection.js';
import type { Header, Image, Stored } from './image.js';
import type { Json } from './state-tree.js';

/** The machine's own vectors, which opened the body in this order. */
const POINT_VECTORS = [
  'iterate.x',
  'iterate.gradient',
  'trial.x',
  'trial.gradient',
  'trial.direction',
  'iterate.direction',
  'iterate.gradientChange',
  'best.x',
  'best.gradient',
];
const BOUNDS_VECTORS = ['bounds.lower', 'bounds.upper', 'face.free', 'face.gradient'];

/** The keys of the old `machine` that are not sections of the same name. Where one held several, these were its fields. */
const MOVED: Readonly<Record<string, string | Readonly<Record<string, readonly string[]>>>> = {
  supervisor: 'policyRunner',
  seen: 'line',
  convergence: 'verdict',
  machine: { machine: ['phase'], recovery: ['failedSearches', 'measuredAt'], stopRules: ['ruled'] },
  stop: {
    tolerance: ['aim', 'acceptable', 'startNorm', 'tightening', 'deadline', 'rescues'],
    progress: ['floor', 'horizon', 'travelled', 'lowestF', 'lowestGg', 'lastProgress'],
  },
};

const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value : []);

function sectionsOf({ planes, ...machine }: Record<string, Json>): Record<string, Json> {
  const sections: Record<string, Json> = {};
  for (const [key, state] of Object.entries(machine)) {
    const target = MOVED[key] ?? key;
    if (typeof target === 'string') sections[target] = state;
    else {
      for (const [name, fields] of Object.entries(target))
        sections[name] = Object.fromEntries(
          Object.entries<Json>(Object(state)).filter(([field]) => fields.includes(field)),
        );
    }
  }
  for (const [i, plane] of listOf(planes).entries()) if (plane) sections[`policies[${i}].plane`] = plane;
  return sections;
}

/**
 * All that can be named without knowing the strategies, whose vectors stay nameless until `nameStrategies`. Nothing
 * is checked here: what is damaged gives a header that is refused like any other.
 */
export function upgradeHeader({ version, header }: Stored, bodyLength: number): Header {
  const { size, iteration, config, maximize, vectors, arrays, bounds, machine, starts } = Object(header);
  const common = { size, iteration, config, maximize };
  if (starts === undefined) {
    const named = bounds ? [...POINT_VECTORS, ...BOUNDS_VECTORS] : POINT_VECTORS;
    const length = vectors <= bodyLength ? Math.max(vectors, named.length) : named.length;
    const names = Array.from({ length }, (_, i) => named[i] ?? '');
    return { ...common, vectors: names, arrays, sections: sectionsOf(Object(machine)) };
  }
  // The body held the widths of the search, the points, and then the starts that had begun.
  let begun = 0;
  return {
    ...common,
    vectors: [],
    arrays: [size, size * listOf(starts).length],
    sections: { outer: { widths: { $array: 0 }, points: { $array: 1 } }, evaluations: { calls: 0 } },
    outer: 'multistart',
    runs: listOf(starts).map((own) =>
      own ? { version, header: own, length: listOf(arrays)[begun++] as number } : null,
    ),
  };
}

/** What a run's strategy has to restore. */
export interface Holdings {
  readonly vectors: readonly string[];
  readonly state: object | undefined;
}

/**
 * Completes an upgraded header, or gives undefined if it does not fit these strategies. The old formats say neither
 * whose a state is nor how many vectors each strategy has, so the strategies must have been created.
 */
export function nameStrategies(
  { header, original }: Image,
  { method, lineSearch, policies, rules, convergence }: RunSpec,
  holdingsOf: (path: string) => Holdings,
): Header | undefined {
  const inOrder = [method, lineSearch, ...policies.flatMap((policy) => [policy.when, policy.do]), ...rules, convergence]
    .flatMap((selection) => (selection ? withParts(selection) : []))
    .map(({ path, strategy }) => ({ path, kind: strategy.kind, ...holdingsOf(path) }));
  const vectors = [...header.vectors.filter(Boolean), ...inOrder.flatMap((each) => each.vectors)];
  const saved = inOrder.filter(({ kind, state }) => kind !== 'convergence' || state);
  const states = listOf(Object(original?.header).strategies);
  if (vectors.length !== header.vectors.length || saved.length !== states.length) return undefined;
  const sections = Object.fromEntries(saved.map(({ path }, k) => [path, states[k]]));
  return { ...header, vectors, sections: { ...header.sections, ...sections } };
}
