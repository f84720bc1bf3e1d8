// The files that a plugin of any kind has.
import type { PublicKind } from '@thalweg/core/internal';
import manifest from '../../../../../package.json' with { type: 'json' };
import { TEMPLATES } from './templates/index.js';

interface Order {
  readonly packageName: string;
  /** The strategy's name. */
  readonly name: string;
  readonly kind: PublicKind;
  /** Where npm gets Thalweg. */
  readonly source: string;
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** YAML would read these as something other than text. */
const yamlText = (name: string): string => (/^(true|false|null)$/.test(name) ? `'${name}'` : name);

const packageJson = ({ packageName, kind, source }: Order): string =>
  json({
    name: packageName,
    version: '0.1.0',
    description: `A ${kind} strategy for Thalweg`,
    keywords: ['thalweg-plugin'],
    type: 'module',
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    files: ['dist'],
    scripts: {
      build: 'tsc',
      test: 'tsc && node --test test/strategy.test.js',
      solve: 'tsc && thalweg minimize --problem ROSENBR --config solver.yaml',
      prepack: 'tsc',
    },
    peerDependencies: { thalweg: `^${manifest.version}` },
    // Otherwise npm would look for a missing peer on its registry.
    peerDependenciesMeta: { thalweg: { optional: true } },
    devDependencies: { thalweg: source, typescript: manifest.devDependencies.typescript },
  });

const TSCONFIG = json({
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: [],
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
});

const index = ({ packageName }: Order): string => `import { definePlugin } from 'thalweg';
import { strategy } from './strategy.js';

export { strategy };

export default definePlugin({ name: '${packageName}', strategies: [strategy] });
`;

function test({ kind }: Order): string {
  const { promises, statuses = ['converged'] } = TEMPLATES[kind];
  return `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minimize } from 'thalweg';
import { loadConfig } from 'thalweg/node';
import { conformanceChecks } from 'thalweg/testkit';
import { strategy } from '../dist/index.js';

for (const { name, run } of conformanceChecks(strategy${promises ? `, { promises: ${promises} }` : ''})) {
  test(name, run);
}

test("solver.yaml minimizes Rosenbrock's function", async () => {
  const rosenbrock = {
    valueAndGradient([x, y], gradient) {
      gradient.set([-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)]);
      return 100 * (y - x * x) ** 2 + (1 - x) ** 2;
    },
  };
  const { status, message, warnings, x } = minimize(rosenbrock, [-1.2, 1], await loadConfig('solver.yaml'));
  assert.match(status, /^(${statuses.join('|')})$/, message);
  assert.deepEqual(warnings, []);
  assert.ok(Math.hypot(x[0] - 1, x[1] - 1) < 1e-3, \`x is \${x}\`);
});
`;
}

const config = (specifier: string, { kind, name }: Order): string =>
  `plugins:\n  - ${specifier}\n${TEMPLATES[kind].config(yamlText(name))}`;

const readme = (order: Order): string => `# ${order.packageName}

A Thalweg plugin with the ${order.kind} \`${order.name}\`, which is in src/strategy.ts.

\`\`\`sh
npm install
npm test        # builds, then runs Thalweg's conformance checks
npm run solve   # minimizes a test problem with solver.yaml
\`\`\`

To use it in another project, install Thalweg and this package there, and name it in a config:

\`\`\`yaml
${config(`'${order.packageName}'`, order)}\`\`\`

In code, import the default export and list it in \`plugins\`. Thalweg's docs/plugins.md describes the contracts.
`;

/** Their contents, by path. */
export function packageFiles(order: Order): Record<string, string> {
  const { source, ignored = [] } = TEMPLATES[order.kind];
  return {
    'package.json': packageJson(order),
    'tsconfig.json': TSCONFIG,
    '.gitignore': `${['node_modules/', '/dist/', ...ignored].join('\n')}\n`,
    'README.md': readme(order),
    'solver.yaml': config('./dist/index.js', order),
    'src/index.ts': index(order),
    'src/strategy.ts': source(order.name),
    'test/strategy.test.js': test(order),
  };
}
