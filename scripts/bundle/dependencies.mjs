import { manifestOf, root } from '../root.mjs';

/** An esbuild plugin that leaves the package's dependencies out, and any import of one that is not used. */
export const dependencies = {
  name: 'dependencies',
  setup(bundler) {
    const manifest = manifestOf(root);
    const names = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    bundler.onResolve({ filter: new RegExp(`^(${names.join('|')})(/|$)`) }, ({ path }) => {
      // These modules are bundled, for the reason in core's services/container.ts.
      if (path.startsWith('tsyringe/')) return undefined;
      return { path, external: true, sideEffects: path === 'reflect-metadata' };
    });
  },
};
