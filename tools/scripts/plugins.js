// The esbuild plugins of build.js. Each replaces a module with a few lines of its own.

import { promises } from 'node:fs';

/** A file by itself has no packages beside it, and must not take a stranger's that it happens to find. */
export const noPackages = (packages) => ({
  name: 'no-packages',
  setup(bundler) {
    const filter = new RegExp(`^(${packages.join('|')})(/|$)`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({
      loader: 'js',
      contents: `module.exports = {}; throw new Error('this file lacks it, and the logdog package has it');`,
    }));
  },
});

/** fdir looks for an optional package at run time, in every folder above the script. We never need it. */
export const noSearching = {
  name: 'no-searching',
  setup(bundler) {
    bundler.onResolve({ filter: /^module$/ }, ({ path, importer }) =>
      /[\\/]fdir[\\/]/.test(importer) ? { path, namespace: 'inert' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'inert' }, () => ({
      contents: 'export const createRequire = () => undefined;',
    }));
  },
};

/**
 * Importing one of Node's modules runs all its lazy getters, and requiring it runs none. On Node 24 some
 * of them open stderr, which makes a shared pipe non-blocking before any code of ours can run.
 */
export const requiredBuiltins = {
  name: 'required-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: 'required' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => {
      // The bundler drops each export that nothing imports.
      const exports = Object.keys(process.getBuiltinModule(path)).map(
        (name) => `export const ${name} = /* @__PURE__ */ $get('${name}');`,
      );
      const start = `const $all = process.getBuiltinModule('${path}'), $get = (name) => $all[name];`;
      return { contents: `${start} export default $all; ${exports.join('')}` };
    });
  },
};

/** Node takes milliseconds to load fs/promises, which a command needs only once its first request has left. */
export const lazyFiles = {
  name: 'lazy-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:fs\/promises$/ }, ({ path }) => ({
      path,
      namespace: 'lazy',
    }));
    const stubs = Object.keys(promises)
      .filter((name) => typeof promises[name] === 'function')
      .map((name) => `export const ${name} = (...args) => promises.${name}(...args);`);
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `import { promises } from 'node:fs';${stubs.join('')}`,
    }));
  },
};
