import { printLines, steadyClock } from '@logdog/base';
import { type MaskingSink, OUR_SERVER_VARIABLE, STREAM_SERVER_VARIABLE } from '@logdog/client';
import { openRun, runEnv, URL_WAIT_MS, type WriteFlags } from './open-run.ts';
import { catchSignals, stoppingSignals } from './signals.ts';
import { prepareAddress, StreamServer } from './stream-server.ts';

/** Accepts streams until a signal. A second signal calls `onSecond`, until the returned function is called. */
export async function serveUntilSignal(
  sink: MaskingSink,
  address: string | undefined,
  { onListening, onSecond }: { onListening: (address: string) => unknown; onSecond: () => void },
): Promise<() => void> {
  const server = await StreamServer.start(sink, address).catch((error: unknown) => {
    sink.abandon();
    throw error;
  });
  let releaseSignals = (): void => undefined;
  await new Promise<void>((stop) => {
    let signals = 0;
    releaseSignals = catchSignals(stoppingSignals(), () => (signals++ > 0 ? onSecond() : stop()));
    onListening(server.address);
  });
  if (!(await server.finish(steadyClock, () => true)))
    sink.warn('Some streams were still open, and have been ended.');
  return releaseSignals;
}

/** Returns the exit code: 0 only if the server has everything. */
export async function serve(flags: WriteFlags & { socket?: string }): Promise<number> {
  const address = flags.socket?.replace(/^(?!unix:|net\.pipe:)/, 'unix:');
  if (address) await prepareAddress(address);
  const run = await openRun({ ...flags, join: false }, { subject: 'serve', renameIfTaken: true });
  await run.writer?.firstAttempt(URL_WAIT_MS);
  const releaseSignals = await serveUntilSignal(run.sink, address, {
    onListening(path) {
      const variables = Object.entries({
        ...runEnv(run),
        [STREAM_SERVER_VARIABLE]: path,
        [OUR_SERVER_VARIABLE]: path,
      });
      printLines(variables.map(([name, value]) => `${name}=${value}`)).catch(() => undefined);
    },
    onSecond: () => run.sink.abandon(),
  });
  const delivered = await run.finish({ exitCode: 0, exitUnknown: true });
  releaseSignals();
  return delivered ? 0 : 1;
}
