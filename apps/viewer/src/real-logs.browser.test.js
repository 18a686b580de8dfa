// The viewer and `cat` on the optional corpus.

import { describe, expect, it } from 'vitest';
import { rowsInView, rowsOf } from '@logdog/tools/browser';
import { corpusFiles } from '@logdog/tools/corpus';
import { browsing } from '@logdog/tools/browsing';

const files = new Map(corpusFiles().map(({ name, read }) => [name, read]));
const sessions = [...files.keys()].flatMap((name) => /^terminal\/(.*)\.raw$/.exec(name)?.[1] ?? []);
if (sessions.length === 0)
  console.warn('There is no corpus, so the tests on real logs are skipped.');

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '' };
const textIn = (html) =>
  html
    .replace(/<time.*?<\/time>|<[^>]*>/g, '')
    .replace(/&(#?)(\w+);/g, (_, isCode, name) =>
      isCode ? String.fromCodePoint(name) : ENTITIES[name],
    );
const tidy = (text) => text.replace(/ +$/gm, '').trimEnd();

describe.skipIf(sessions.length === 0)('real logs', () => {
  const now = browsing();
  const cat = async (prefix, flag) =>
    (await now.server.logdog(['cat', flag, `default/${prefix}/+/stdout`])).bytes.toString();

  it.each(sessions)('shows %s as a terminal would', async (name) => {
    const expected = tidy(textIn(files.get(`terminal/${name}.html`)().toString()));
    await now.page.goto(await now.stored(name, files.get(`terminal/${name}.raw`)()));
    expect(tidy(await cat(name, '--plain'))).toBe(expected);
    await expect.poll(async () => tidy((await rowsOf(now.page)).join('\n'))).toBe(expected);
  });

  it('opens a Firefox build at its linker error', async () => {
    await now.page.goto(await now.stored('firefox', files.get('builds/firefox-failed.log')(), 1));
    await expect
      .poll(() => now.page.locator('.marked .gutter').allTextContents())
      .toEqual(['137718']);
    expect((await rowsInView(now.page)).join()).toContain('error: linking with');
    expect(await cat('firefox', '--errors')).toMatch(/^(137\d+-.*\n){3}137718:/);
  });

  it('lists both failures of a PyTorch job', async () => {
    await now.page.goto(await now.stored('pytorch', files.get('builds/pytorch-actions.log')(), 1));
    const both = /mv: cannot stat[^]*Read timed out/;
    await expect
      .poll(async () => (await now.page.locator('.errors code').allTextContents()).join())
      .toMatch(both);
    expect(await cat('pytorch', '--errors')).toMatch(both);
  });
});
