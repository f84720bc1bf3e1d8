import type { Kind, Registry } from '@thalweg/core';
import { configSchema, type JsonSchema, KINDS, optionsSchema, type PublicKind, suggest } from '@thalweg/core/internal';
import { loadConfig } from '@thalweg/node';
import { listProblems, type ProblemDescription } from '@thalweg/problems';
import { standardRegistry } from '@thalweg/standard';
import { refuse } from '../arguments.js';
import type { SolverFlags } from '../flags.js';
import { EXIT, type ExitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { CLASSIFIERS } from '../problems.js';
import { pluginsFor } from '../settings.js';
import { shellWord, table } from '../text.js';

interface Flags extends SolverFlags {
  readonly schema?: boolean;
  readonly json?: boolean;
}

interface Entry {
  readonly kind: Kind | 'preset' | 'problem';
  readonly name: string;
  readonly summary: string;
  readonly plugin?: string;
  /** A strategy's options, without its slots. */
  readonly options?: JsonSchema;
  readonly slots?: Readonly<Record<string, { kind: Kind; summary: string; default?: unknown }>>;
  readonly needs?: readonly string[];
  readonly config?: object;
  readonly cases?: readonly object[];
  readonly collection?: string;
  readonly defaultSize?: number;
  readonly sizes?: string;
  readonly parameters?: ProblemDescription['parameters'];
}

const BOUNDS = { exclusiveMinimum: '>', minimum: '≥', exclusiveMaximum: '<', maximum: '≤' } as const;

function entriesOf(registry: Registry): Entry[] {
  const strategies = KINDS.flatMap((kind) => registry.strategies(kind)).map(({ plugin, value }): Entry => {
    const { kind, name, summary = '', slots, needs } = value;
    return { kind, name, summary, plugin, options: optionsSchema(value), slots, needs };
  });
  return [
    ...registry.presets().map(({ name, plugin, value }): Entry => ({ kind: 'preset', name, plugin, ...value })),
    ...strategies,
    ...listProblems().map((problem): Entry => ({ kind: 'problem', ...problem })),
    ...CLASSIFIERS.map((problem): Entry => ({ kind: 'problem', collection: 'classifiers', ...problem })),
  ];
}

/** Whether a word such as "presets", "line-search" or "cutest" names a group that holds this entry. */
function isGroupOf(word: string, { kind, collection }: Entry): boolean {
  const groups = [
    kind,
    `${kind}s`,
    `${kind}es`,
    collection,
    KINDS.includes(kind as PublicKind) ? 'strategies' : undefined,
  ];
  const fold = (name: string): string => name.toLowerCase().replaceAll('-', '');
  return groups.some((group) => group !== undefined && fold(group) === fold(word));
}

function listing(entries: readonly Entry[]): string {
  const titleOf = ({ kind, collection }: Entry): string => (collection ? `problem (${collection})` : kind);
  const sections = [...new Set(entries.map(titleOf))].map((title) => {
    const rows = entries
      .filter((entry) => titleOf(entry) === title)
      .map(({ name, defaultSize, summary = '' }) => [name, ...(defaultSize ? [`n = ${defaultSize}`] : []), summary]);
    return `${title}\n${table(rows, '', '  ')}`;
  });
  return `${sections.join('\n')}\n\`thalweg list NAME\` describes one.\n`;
}

function valuesOf(option: JsonSchema): string {
  if (Array.isArray(option.enum)) return option.enum.join(' | ');
  // The limits of safe integers say nothing to a reader.
  const bounds = Object.entries(BOUNDS).flatMap(([key, sign]) =>
    Math.abs(Number(option[key])) < Number.MAX_SAFE_INTEGER ? `${sign} ${option[key]}` : [],
  );
  return `${option.type ?? 'any'} ${bounds.join(', ')}`.trim();
}

function description({ kind, name, summary, plugin, options, slots = {}, ...entry }: Entry): string {
  const shown = (value: unknown): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));
  const lines = [`${name} (${kind}${plugin ? `, from ${plugin}` : ''})`, summary];
  if (entry.needs?.length) lines.push(`Needs: ${entry.needs.join(', ')}`);
  if (entry.sizes) lines.push(`--n must be ${entry.sizes}, and is ${entry.defaultSize} unless given.`);
  const settings = Object.entries(entry.parameters ?? {}).map(([key, each]) => [key, each.valid, shown(each.default)]);
  if (settings.length > 0) lines.push('', table([['--set', 'values', 'default'], ...settings], '', '  ').trimEnd());
  if (entry.config) lines.push('', JSON.stringify(entry.config, null, 2));
  if (entry.cases) lines.push('', 'On some problems, instead:', ...entry.cases.map((each) => `  ${shown(each)}`));
  if (options) {
    const rows = [
      ...Object.entries(options.properties ?? {}).map(([key, option]) => [
        key,
        valuesOf(option),
        shown(option.default),
        shown(option.description),
      ]),
      ...Object.entries(slots).map(([key, slot]) => [key, `any ${slot.kind}`, shown(slot.default), slot.summary ?? '']),
    ];
    if (rows.length > 0) lines.push('', table([['option', 'values', 'default', ''], ...rows], '', '  ').trimEnd());
    if (!options.properties) lines.push('Its schema cannot describe its options: see the plugin.');
    else if (rows.length === 0) lines.push('It has no options.');
  }
  return `${lines.join('\n')}\n`;
}

export async function run([word]: readonly string[], flags: Flags, host: Host): Promise<ExitCode> {
  const config = flags.config === undefined ? {} : await loadConfig(flags.config);
  const registry = standardRegistry.extend(await pluginsFor(flags, config.plugins));
  if (flags.schema) {
    if (word !== undefined)
      refuse(`--schema covers every strategy. For one, use \`thalweg list ${shellWord(word)} --json\`.`);
    await printJson(host, configSchema(registry));
    return EXIT.success;
  }
  const entries = entriesOf(registry);
  const group = entries.filter((entry) => word === undefined || isGroupOf(word, entry));
  const named = entries.filter(({ name }) => name.toLowerCase() === word?.toLowerCase());
  if (word !== undefined && group.length + named.length === 0) {
    const names = ['strategies', 'presets', 'problems', ...KINDS, ...entries.map(({ name }) => name)];
    refuse(`There is no strategy, preset or problem named "${word}". ${suggest(word, names, 'See `thalweg list`.')}`);
  }
  if (flags.json) await printJson(host, [...named, ...group]);
  else await host.print([...named.map(description), ...(group.length > 0 ? [listing(group)] : [])].join('\n'));
  return EXIT.success;
}
