// A browser, a server and a page for the tests of one file.

import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser, rowsInView, rowsOf } from './browser.js';
import { stopAll } from './processes.js';
import { startServer } from './servers.js';

/** Its fields are filled in before each test. Any script error, or breach of the security policy, fails that. */
export function browsing() {
  const now = {
    rows: () => expect.poll(() => rowsOf(now.page)),
    inView: () => expect.poll(() => rowsInView(now.page)),
    textsOf: (selector) => expect.poll(() => now.page.locator(selector).allTextContents()),
    press: (key) => now.page.keyboard.press(key),
    click: (name) => now.page.getByRole('button', { name, exact: true }).click(),
    /** Starts a command that reads its input, and gives its butler and its page's URL. */
    async live(prefix, script = 'cat', ...flags) {
      const butler = now.server.spawn([
        'run',
        '--quiet',
        '--prefix',
        prefix,
        '--max-wait',
        '100',
        ...flags,
        'sh',
        '-c',
        script,
      ]);
      const [url] = await butler.sees('stderr', /http.*(?=\n)/);
      return { butler, url, input: butler.child.stdin };
    },
    /** Stores a run with this output, and gives its page's URL. */
    async stored(prefix, output, exitCode = 0, ...flags) {
      const { butler, url, input } = await now.live(prefix, `cat; exit ${exitCode}`, ...flags);
      input.end(output);
      await butler.done;
      return url;
    },
    /** Stores a run with one stream far more quickly, through the API. `path` starts with the project. */
    async uploaded(path, output, { name = 'stdout', tags = [] } = {}) {
      const query = new URLSearchParams(tags.map((tag) => ['tag', tag]));
      const url = `${now.server.url}/api/v1/raw/${path}/+/${name}?${query}`;
      expect((await fetch(url, { method: 'PUT', body: output })).ok).toBe(true);
      return `${now.server.url}/logs/${path}`;
    },
  };
  let complaints;
  beforeAll(async () => {
    [now.browser, now.server] = await Promise.all([launchBrowser(), startServer()]);
  });
  beforeEach(async () => {
    complaints = [];
    now.context = await now.browser.newContext({
      viewport: { width: 1200, height: 700 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    now.context.on('weberror', (problem) => complaints.push(problem.error().stack));
    now.context.on(
      'console',
      (message) =>
        /Content Security Policy/.test(message.text()) && complaints.push(message.text()),
    );
    now.page = await now.context.newPage();
  });
  afterEach(async () => {
    await now.context.close();
    expect(complaints).toEqual([]);
  });
  afterAll(async () => {
    await now.browser?.close();
    await stopAll();
  });
  return now;
}
