import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../testing/processes.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** As GitHub makes them. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** Those within the repository. */
const linksOf = (page) =>
  [...proseOf(join(ROOT, page)).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link);

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
  return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
}

it('has no link to a file or a heading that is not there', () => {
  const broken = PAGES.flatMap((page) =>
    linksOf(page)
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  const tries = ['docs/butler.md', 'docs/absent.md', 'docs/butler.md#absent'];
  expect(tries.map((link) => leadsSomewhere('README.md', link))).toEqual([true, false, false]);
});

it('has no page that the README does not lead to', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) {
    for (const link of linksOf(page)) {
      const target = join(dirname(page), link.split('#')[0]);
      if (PAGES.includes(target)) reached.add(target);
    }
  }
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});

it('names only source files that exist', () => {
  const text = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const named = [...text.matchAll(/`((?:apps|libs)\/[\w./-]+)`/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
