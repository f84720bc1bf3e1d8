// Refuses a plugin that is malformed, before any of it is registered.
import { CONTRACT_VERSION } from '../contracts/plugin.js';
import { ThalwegError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { isRecord, show } from '../support/values.js';
import { KINDS, type PublicKind } from './kinds.js';

const CONTENTS = ['strategies', 'presets', 'providers', 'openOutput'];
const PROVIDER_FORMS = ['useValue', 'useFactory', 'useClass'];
const PROVIDER_KEYS = ['token', 'lifetime', 'replaces', ...PROVIDER_FORMS];

export function rejectPlugin(message: string): never {
  throw new ThalwegError('invalid-plugin', message);
}

export function checkPlugin(plugin: unknown, index: number): void {
  const place = `plugins[${index}]`;
  if (typeof plugin === 'string') {
    rejectPlugin(
      `${place} is the specifier ${show(plugin)}. In code, import the plugin and pass the object, or read the config with loadConfig from thalweg/node.`,
    );
  }
  if (!isRecord(plugin) || typeof plugin.name !== 'string' || plugin.name === '') {
    rejectPlugin(
      `${place} is ${show(plugin)}, not a plugin with a name. Make one with definePlugin({ name, strategies }).`,
    );
  }
  const { name, contract = 1, presets = {} } = plugin;
  const fail = (complaint: string): never => rejectPlugin(`Plugin "${name}" ${complaint}`);
  if (contract !== CONTRACT_VERSION) {
    fail(`was written for contract version ${show(contract)}, but this Thalweg has version ${CONTRACT_VERSION}.`);
  }
  if ('kind' in plugin && 'create' in plugin) fail('is a strategy. Wrap it: definePlugin({ name, strategies: [it] }).');
  const stray = Object.keys(plugin).find((key) => !['name', 'contract', ...CONTENTS].includes(key));
  if (stray && !CONTENTS.some((key) => key in plugin)) {
    fail(`provides nothing, and has the unknown key "${stray}". ${suggest(stray, CONTENTS)}`);
  }
  for (const [key, faultOf] of Object.entries({ strategies: faultOfStrategy, providers: faultOfProvider })) {
    const list = plugin[key] ?? [];
    for (const [i, item] of (Array.isArray(list) ? list : fail(`must list its ${key}.`)).entries()) {
      const fault = isRecord(item) ? faultOf(item) : `it is ${show(item)}.`;
      if (fault) fail(`has a faulty ${key}[${i}]: ${fault}`);
    }
  }
  for (const [key, preset] of Object.entries(isRecord(presets) ? presets : fail('must give its presets by name.'))) {
    if (!isRecord(preset) || !isRecord(preset.config)) fail(`has a preset "${key}" that is not { summary, config }.`);
  }
}

const isToken = (token: unknown): boolean => ['string', 'symbol', 'function'].includes(typeof token);

function faultOfStrategy(strategy: Record<string, unknown>): string | undefined {
  const { kind, name, create, useClass, options, slots = {}, inject = {} } = strategy;
  if (!KINDS.includes(kind as PublicKind)) return `its kind is ${show(kind)}. ${suggest(String(kind), KINDS)}`;
  if (typeof name !== 'string' || name === '') return 'it has no name.';
  if (typeof (create ?? useClass) !== 'function') return `"${name}" has no create function, and no useClass.`;
  if (create && useClass) return `"${name}" has both create and useClass. Keep one.`;
  if (options !== undefined && !('~standard' in Object(options))) {
    return `the options of "${name}" are not a Standard Schema. Use defineOptions.`;
  }
  const wrongSlot = Object.entries(Object(slots)).find(([, slot]) => !KINDS.includes(Object(slot).kind));
  if (wrongSlot) return `the slot "${wrongSlot[0]}" of "${name}" has no valid kind.`;
  if (!isRecord(inject)) return `the inject of "${name}" must give tokens by name, such as { clock: 'clock' }.`;
  for (const [key, wanted] of Object.entries(inject)) {
    if (key in Object(slots)) return `"${name}" has both a slot and a service named "${key}". Rename one.`;
    if (!isToken(isRecord(wanted) ? (wanted.token ?? wanted.construct) : wanted)) {
      return `"${name}" injects ${show(wanted)} as "${key}", where a string, symbol or class is needed.`;
    }
  }
  return undefined;
}

function faultOfProvider(provider: Record<string, unknown>): string | undefined {
  const { token, lifetime = 'solver' } = provider;
  const stray = Object.keys(provider).find((key) => !PROVIDER_KEYS.includes(key));
  if (stray) return `it has the unknown key "${stray}". ${suggest(stray, PROVIDER_KEYS)}`;
  if (!isToken(token)) return `its token is ${show(token)}, where a string, symbol or class is needed.`;
  if (lifetime !== 'solver' && lifetime !== 'run') return `its lifetime is ${show(lifetime)}, not "solver" or "run".`;
  const [form, ...others] = PROVIDER_FORMS.filter((key) => key in provider);
  if (!form || others.length > 0) return 'it needs exactly one of useValue, useFactory and useClass.';
  if (form !== 'useValue' && typeof provider[form] !== 'function') return `its ${form} is ${show(provider[form])}.`;
  return undefined;
}
