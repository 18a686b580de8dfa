// Nx keeps cycles out of the graph of projects. These tests keep them out of each project's files and folders.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../testing/processes.js';

/** Returns each cycle that a walk of the graph meets, as text. */
function cyclesIn(edges) {
  const targets = new Map();
  for (const [from, to] of edges)
    if (from !== to) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const [done, cycles] = [new Set(), []];
  function visit(node, path) {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(' → '));
    if (path.includes(node) || done.has(node)) return;
    for (const next of targets.get(node) ?? []) visit(next, [...path, node]);
    done.add(node);
  }
  for (const node of targets.keys()) visit(node, []);
  return cycles;
}

// Imports of types count too.
const imports = globSync('{apps,libs}/*/src/**/*.{ts,tsx}', {
  cwd: ROOT,
  ignore: ['**/*.test.ts', '**/generated/**'],
}).flatMap((file) =>
  ts
    .preProcessFile(readFileSync(join(ROOT, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => [file, join(dirname(file), fileName)]),
);

it('finds a cycle where there is one', () => {
  expect(cyclesIn(['ab', 'bc', 'cb', 'ac'])).toEqual(['b → c → b']);
  expect(imports.length).toBeGreaterThan(100);
});

it('has no cycle between files', () => {
  expect(cyclesIn(imports)).toEqual([]);
});

it('has no cycle between folders', () => {
  // A project's index.ts lists what all its folders offer, and nothing in the project imports it.
  const inside = imports.filter(([file]) => !file.endsWith('/src/index.ts'));
  expect(cyclesIn(inside.map((edge) => edge.map(dirname)))).toEqual([]);
});
