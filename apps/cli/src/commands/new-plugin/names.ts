import { isBuiltin } from 'node:module';
import { KINDS, type PublicKind, suggest } from '@thalweg/core/internal';
import { standardRegistry } from '@thalweg/standard';
import { refuse } from '../../arguments.js';

/** What npm allows, narrowed so that the name also serves as a folder and as a strategy's name. */
const PACKAGE_NAME = /^(?:@[a-z\d][a-z\d._-]*\/)?([a-z][a-z\d]*(?:[._-][a-z\d]+)*)$/;
const NPM_MAX_LENGTH = 214;
/** The package's own dependencies, and names that npm or Windows keeps for itself. */
const RESERVED = /^(thalweg|typescript|node_modules|favicon\.ico|con|prn|aux|nul|(com|lpt)\d)$/;

/** Takes line-search for lineSearch too. */
export function checkKind(given: string | undefined): PublicKind {
  if (given === undefined) refuse(`Say what to make with --kind: ${KINDS.join(', ')}.`);
  const kind = KINDS.find((each) => each.toLowerCase() === given.toLowerCase().replaceAll('-', ''));
  return kind ?? refuse(`There is no kind "${given}". ${suggest(given, KINDS)}`);
}

/** Gives the name without its scope, which is the strategy's. */
export function checkName(packageName: string, kind: PublicKind): string {
  const name = packageName.length <= NPM_MAX_LENGTH ? PACKAGE_NAME.exec(packageName)?.[1] : undefined;
  if (name === undefined) {
    const hint = /^[^@]*[\\/]/.test(packageName) ? ' To choose the folder, use --dir.' : '';
    refuse(
      `"${packageName}" cannot name a package. Use lower-case letters, digits and hyphens, starting with a letter, as in my-plugin or @me/my-plugin.${hint}`,
    );
  }
  if (RESERVED.test(packageName) || isBuiltin(packageName)) refuse(`The name "${packageName}" is reserved.`);
  if (standardRegistry.strategies(kind).some((strategy) => strategy.name === name)) {
    refuse(`A built-in ${kind} is already named "${name}". Choose another name.`);
  }
  return name;
}
