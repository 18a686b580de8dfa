import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { PRPC_CODE_HEADER } from '@logdog/wire';
import { expect, it, onTestFinished } from 'vitest';
import { Connection } from './connection.ts';

it('closes its socket when a reader leaves an answer that has all come', async () => {
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const chunks = new Connection({
    host: `http://127.0.0.1:${server.address().port}`,
    token: '',
  }).get('/');
  const first = chunks.next();
  const [{ socket }, answer] = await once(server, 'request');
  answer.writeHead(200, { [PRPC_CODE_HEADER]: '0' }).write('read');
  await first;
  answer.end('never read');
  await sleep(50);
  await chunks.return(undefined);
  await expect.poll(() => socket.destroyed).toBe(true);
});
