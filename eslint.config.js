import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const CLIENT_SIDE = ['lib:base', 'lib:names', 'lib:wire', 'lib:storage', 'lib:bundler'];
const SERVER_SIDE = [
  ...CLIENT_SIDE,
  'lib:client',
  'lib:render',
  'lib:search',
  'lib:tasks',
  'lib:service',
];
const SERVER_PACKAGES = ['@nestjs/*', 'fastify', 'pino', 'prom-client'];

/** Who may import whom. A project that is not here may import no other. */
const MAY_IMPORT = {
  'lib:base': [],
  'lib:names': ['lib:base'],
  'lib:wire': ['lib:base', 'lib:names'],
  'lib:storage': ['lib:base', 'lib:names', 'lib:wire'],
  'lib:bundler': ['lib:base', 'lib:wire'],
  'lib:render': [],
  'lib:search': [...CLIENT_SIDE, 'lib:render'],
  'lib:embedded': CLIENT_SIDE,
  'lib:tasks': CLIENT_SIDE,
  'lib:gcp': [...CLIENT_SIDE, 'lib:tasks'],
  'lib:client': CLIENT_SIDE,
  'lib:service': SERVER_SIDE,
  'app:butler': [...CLIENT_SIDE, 'lib:client', 'lib:gcp', 'lib:search'],
  'app:cat': [...CLIENT_SIDE, 'lib:client', 'lib:render', 'lib:search'],
  'app:viewer': ['lib:base', 'lib:render'],
  'app:admin': [...CLIENT_SIDE, 'lib:client'],
  'app:task-server': SERVER_SIDE,
  'app:collector': SERVER_SIDE,
  'app:coordinator': SERVER_SIDE,
  'app:archivist': SERVER_SIDE,
  'app:logdog': ['lib:*', 'app:*'],
  tools: ['lib:*'],
};

function boundaries(alsoAllowed) {
  const depConstraints = Object.entries(MAY_IMPORT).map(([sourceTag, tags]) => ({
    sourceTag,
    onlyDependOnLibsWithTags: [...tags, ...alsoAllowed],
    bannedExternalImports: [
      ...(tags === SERVER_SIDE || sourceTag === 'app:logdog' ? [] : SERVER_PACKAGES),
      ...(sourceTag === 'lib:embedded' ? [] : ['lmdb']),
      ...(['lib:gcp', 'app:task-server', 'tools'].includes(sourceTag) ? [] : ['@google-cloud/*']),
    ],
  }));
  return { '@nx/enforce-module-boundaries': ['error', { depConstraints }] };
}

export default defineConfig(
  { ignores: ['dist/', '.nx/', 'libs/wire/src/generated/'] },
  js.configs.recommended,
  { plugins: { '@nx': nx }, languageOptions: { globals: globals.node }, rules: boundaries([]) },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Nest declares its options as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // A backend is async because its port is, and so that what it throws is a rejection.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    // Tests use real backends in place of mocks.
    files: ['**/*.test.ts', '**/test-*.js'],
    extends: [ts.configs.recommended],
    rules: boundaries(['lib:embedded', 'lib:gcp']),
  },
);
