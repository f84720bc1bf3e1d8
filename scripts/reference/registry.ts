// The presets and strategies, as they describe themselves.
import type { AnyStrategy, Need, Preset, Registered, Registry } from '@thalweg/core';
import { KINDS, optionsSchema, type PublicKind } from '@thalweg/core/internal';
import { code, OPTION_HEADER, optionRows, plain, table } from './markdown.js';

const TITLES: Record<PublicKind, string> = {
  direction: 'Directions',
  beta: 'Betas',
  preconditioner: 'Preconditioners',
  lineSearch: 'Line searches',
  step: 'Steps',
  detector: 'Detectors',
  correction: 'Corrections',
  linearSolver: 'Linear solvers',
  convergence: 'Convergence tests',
  stop: 'Stop rules',
  logger: 'Loggers',
};

const NEEDS: Record<Need, string> = {
  gradient: 'the gradient, so one from differences is taken again with care before the test counts',
  hessianVector: 'Hessian products, which come from differences if the objective has none',
  lineSearch: 'a line search, so it cannot go with a `step`',
  subspace: "a subspace, so it belongs in a subspace correction's slot",
  matrix: "a matrix's entries, so it serves only `solve`",
};

export const linkTo = (kind: PublicKind): string => `[${kind}](#${TITLES[kind].toLowerCase().replaceAll(' ', '-')})`;

/** YAML's flow style. Names of strategies and options need no quotes. */
function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${flow(field)}`);
  return `{ ${fields.join(', ')} }`;
}

function yaml(config: object): string {
  const lines = Object.entries(config).flatMap(([key, value]) =>
    Array.isArray(value) && value.length > 0
      ? [`${key}:`, ...value.map((item) => `  - ${flow(item)}`)]
      : `${key}: ${flow(value)}`,
  );
  return ['```yaml', ...lines, '```'].join('\n');
}

function describePreset({ name, value: { summary, config, cases = [] } }: Registered<Preset>): string[] {
  const instead = cases.flatMap(({ when: { maxSize, offers, lacks, bounded }, config: other }) => {
    const conditions = [
      maxSize !== undefined && `n ≤ ${maxSize}`,
      bounded !== undefined && `there are ${bounded ? '' : 'no '}bounds`,
      offers && `the objective has ${code(offers)}`,
      lacks && `the objective lacks ${code(lacks)}`,
    ];
    return [`Where ${conditions.filter(Boolean).join(' and ')}:`, yaml(other)];
  });
  return [`### ${code(name)} preset`, `${plain(summary)}.`, yaml(config), ...instead];
}

export const presetSection = (registry: Registry): string[] => [
  '## Presets',
  ...registry.presets().flatMap(describePreset),
];

function describeStrategy(strategy: AnyStrategy): string[] {
  const { kind, name, summary, slots = {}, needs = [] } = strategy;
  const rows = [
    ...optionRows(optionsSchema(strategy)),
    ...Object.entries(slots).map(([key, slot]) => [
      code(key),
      `a ${linkTo(slot.kind)}`,
      slot.default === undefined ? '' : code(flow(slot.default)),
      plain(slot.summary),
    ]),
  ];
  return [
    // Names are unique only within a kind.
    `### ${code(name)} ${kind}`,
    [`${plain(summary)}.`, ...needs.map((need) => `It needs ${NEEDS[need]}.`)].join(' '),
    ...(rows.length > 0 ? [table(OPTION_HEADER, rows)] : []),
  ];
}

export const strategySections = (registry: Registry): string[] =>
  KINDS.flatMap((kind) => [
    `## ${TITLES[kind]}`,
    ...registry.strategies(kind).flatMap(({ value }) => describeStrategy(value)),
  ]);
