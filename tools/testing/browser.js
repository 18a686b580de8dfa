/* global document */

import { chromium } from 'playwright-core';
import { needTool } from './tools.js';

export function chromiumOptions(moreArgs = []) {
  return {
    executablePath: needTool('chromium', 'chromium-browser', 'google-chrome'),
    // No name resolves but our own, so the browser can reach nothing outside.
    args: [
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP rebound.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...moreArgs,
    ],
  };
}

export const launchBrowser = (moreArgs) => chromium.launch(chromiumOptions(moreArgs));

/** The text of each row that the viewer holds. */
export const rowsOf = (page) => page.locator('.row .text').allTextContents();

/** The same, of those that can be seen. */
export const rowsInView = (page) =>
  page.evaluate(() => {
    const { top, bottom } = document.getElementById('log')?.getBoundingClientRect() ?? {};
    const isSeen = (box) => box.top >= top - 1 && box.bottom <= bottom + 1;
    return [...document.querySelectorAll('.row .text')]
      .filter((each) => isSeen(each.getBoundingClientRect()))
      .map((each) => each.textContent);
  });
