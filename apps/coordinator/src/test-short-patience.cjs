// Loaded into a server with --require. It gives a request's headers and body a sixtieth of their time.

const { subscribe } = require('node:diagnostics_channel');

const real = setTimeout;
globalThis.setTimeout = (work, ms, ...args) => real(work, ms === 120_000 ? 2000 : ms, ...args);
subscribe('net.server.socket', ({ socket }) => (socket.server.headersTimeout = 1000));
