import { afterAll, beforeAll } from 'vitest';
import { LOGDOG, stopAll } from './processes.js';
import { startUp } from './servers.js';

/** `logdog`, for a line of shell. */
export const LOGDOG_IN_SHELL = `'${LOGDOG.join("' '")}'`;

/** One server for all the tests of a file. It is filled in before the first. */
export function sharedServer() {
  const server = {
    logged: async (prefix, name = 'stdout') =>
      (await server.logdog(['cat', `default/${prefix}/+/${name}`])).stdout,
    runOf: async (prefix) => (await fetch(`${server.url}/api/v1/runs/default/${prefix}`)).json(),
    streamsOf: async (prefix) =>
      (await (await fetch(`${server.url}/api/v1/streams/default/${prefix}`)).json()).streams,
    /** What a stream has now. */
    soFar: async (prefix, name) =>
      (await fetch(`${server.url}/api/v1/raw/default/${prefix}/+/${name}`)).text(),
  };
  beforeAll(async () => void Object.assign(server, await startUp()));
  afterAll(stopAll);
  return server;
}
