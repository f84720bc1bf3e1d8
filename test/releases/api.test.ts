// Every export is kept forever, so a change to the list in test/fixtures/api.txt must be deliberate.
import { join } from 'node:path';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { SUBPATHS } from '../support/consumer.js';
import { project, succeed } from '../support/distribution.js';

/** The exports of each subpath, as the installed declarations have them. */
function declaredExports(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es2022.d.ts'] });
  const checker = program.getTypeChecker();
  return program.getSourceFile(file).statements.map(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return { name: symbol.name, target, members: publicMembers(program, target) };
    }),
  );
}

/** With those that it inherits, unless from the language's own classes. */
function publicMembers(program, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Class)) return [];
  const isPublic = ({ valueDeclaration: declaration }) =>
    declaration &&
    !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private);
  const members = program.getTypeChecker().getDeclaredTypeOfSymbol(symbol).getProperties();
  return members.filter(isPublic).map(({ name }) => name);
}

test('the subpaths export exactly the listed values, members of classes and types', async () => {
  const imports = SUBPATHS.map((subpath, i) => `import * as all${i} from '${subpath}';`).join('\n');
  const folder = await project({
    'types.ts': imports,
    'values.js': `${imports}\nconsole.log(JSON.stringify([${SUBPATHS.map((_, i) => `Object.keys(all${i})`)}]));`,
  });
  const values = JSON.parse(await succeed(process.execPath, ['values.js'], folder));
  const sections = declaredExports(join(folder, 'types.ts')).map((declared, i) => {
    const types = declared.filter(({ name }) => !values[i].includes(name));
    expect(declared.length - types.length).toBe(values[i].length);
    expect(types.filter(({ target }) => !(target.flags & ts.SymbolFlags.Type)).map(({ name }) => name)).toEqual([]);
    const valueLines = declared
      .filter((each) => !types.includes(each))
      .flatMap(({ name, members }) => [name, ...members.map((member) => `${name}.${member}`)]);
    return [SUBPATHS[i], ...valueLines.sort(), ...types.map(({ name }) => `type ${name}`).sort()].join('\n  ');
  });
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('../fixtures/api.txt');
});
