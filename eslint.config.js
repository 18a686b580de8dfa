import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const libs = (...names) => names.map((name) => `lib:${name}`);

const CLIENT_SIDE = libs('base', 'names', 'wire', 'storage', 'bundler');
const SHARED = [...CLIENT_SIDE, ...libs('text', 'search', 'tasks', 'junit')];
/** The libraries of a server, from the lowest up. Each may import only those before it. */
const LAYERS = libs(
  'telemetry',
  'config',
  'catalog',
  'access',
  'sections',
  'reading',
  'ingest',
  'query',
  'failures',
  'upkeep',
);
const SHELL = [...SHARED, ...libs('telemetry', 'config')];

/** Who may import whom. A project that is not here may import no other. */
const MAY_IMPORT = {
  'lib:base': [],
  'lib:names': libs('base'),
  'lib:wire': libs('base', 'names'),
  'lib:storage': libs('base', 'names', 'wire'),
  'lib:bundler': libs('base', 'wire'),
  'lib:text': libs('base', 'wire'),
  'lib:junit': libs('base'),
  'lib:search': [...CLIENT_SIDE, 'lib:text'],
  'lib:embedded': CLIENT_SIDE,
  'lib:tasks': CLIENT_SIDE,
  'lib:gcp': [...CLIENT_SIDE, 'lib:tasks'],
  'lib:client': [...CLIENT_SIDE, 'lib:text'],
  ...Object.fromEntries(LAYERS.map((tag, at) => [tag, [...SHARED, ...LAYERS.slice(0, at)]])),
  'lib:http': SHELL,
  'lib:backends': [...SHELL, ...libs('catalog', 'client', 'embedded', 'gcp')],
  'app:butler': [...CLIENT_SIDE, ...libs('client', 'gcp', 'junit', 'search', 'text')],
  'app:cat': [...CLIENT_SIDE, ...libs('client', 'text', 'search')],
  'app:viewer': libs('base', 'text'),
  'app:admin': [...CLIENT_SIDE, 'lib:client'],
  'app:task-server': [...SHELL, 'lib:http'],
  'app:collector': SHELL,
  'app:archivist': [...SHELL, ...libs('catalog', 'sections')],
  'app:coordinator': [...SHARED, ...LAYERS, 'lib:http'],
  'app:logdog': ['lib:*', 'app:*'],
  tools: ['lib:*'],
};

/** The only projects that may import each of these packages. */
const USERS_OF = {
  '@nestjs/*': ['lib:http', 'app:coordinator'],
  fastify: ['lib:http', 'app:coordinator'],
  pino: ['lib:telemetry'],
  'prom-client': ['lib:telemetry'],
  lmdb: ['lib:embedded'],
  '@google-cloud/*': ['lib:gcp', 'app:task-server', 'tools'],
};

function boundaries(alsoAllowed = [], allow = []) {
  const depConstraints = Object.entries(MAY_IMPORT).map(([sourceTag, tags]) => ({
    sourceTag,
    onlyDependOnLibsWithTags: [...tags, ...alsoAllowed],
    bannedExternalImports: Object.keys(USERS_OF).filter(
      (name) => !USERS_OF[name].includes(sourceTag),
    ),
  }));
  return { '@nx/enforce-module-boundaries': ['error', { depConstraints, allow }] };
}

export default defineConfig(
  { ignores: ['dist/', '.nx/', 'libs/wire/src/generated/'] },
  js.configs.recommended,
  { plugins: { '@nx': nx }, languageOptions: { globals: globals.node }, rules: boundaries() },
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
    // Tests use real backends, servers and processes in place of mocks.
    files: ['**/*.test.ts', '{apps,libs}/**/*.test.js', '**/test-*.js'],
    extends: [ts.configs.recommended],
    rules: boundaries(libs('embedded', 'gcp', 'client'), [
      '@logdog/logdog/testing',
      '@logdog/tools/**',
    ]),
  },
);
