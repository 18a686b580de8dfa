// Firefox and Chromium behind one API. It is Puppeteer's, because Playwright sends Firefox ESR a command that it lacks.

import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browser.js';
import { scratchFolder } from './processes.js';
import { needTool } from './tools.js';

/** No name resolves and there is no proxy, so Firefox can reach nothing outside. The rest keep it from trying. */
const OFFLINE_PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'extensions.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'telemetry.fog.test.localhost_port': -1,
  'browser.region.network.url': '',
  'browser.safebrowsing.update.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Each function starts its browser with a fresh profile. Firefox is driven over WebDriver BiDi. */
export const LAUNCHERS = {
  Firefox: () =>
    puppeteer.launch({
      browser: 'firefox',
      executablePath: needTool('firefox-esr', 'firefox'),
      extraPrefsFirefox: OFFLINE_PREFERENCES,
      // With the second variable, Firefox ends rather than connect outside, and obeys `services.settings.server`.
      env: { ...process.env, HOME: scratchFolder(), MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    }),
  Chromium: () => puppeteer.launch(chromiumOptions(['--no-sandbox'])),
};
