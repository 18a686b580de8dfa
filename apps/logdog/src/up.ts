import { resolve } from 'node:path';
import { exitProcess, LogDogError, quote, systemClock, tell, xdgFolder } from '@logdog/base';
import { readDescriptors, runCommand } from '@logdog/butler';
import { watchConfig } from '@logdog/config';
import { type ConfigFlags, configure } from './configure.ts';
import { spaceOutCollections } from './heap.ts';
import { startServer } from './server.ts';
import { stopSignal } from './stop-signal.ts';

const CHECK_MS = 1000;

export interface UpFlags extends ConfigFlags {
  port: number;
  grpcPort?: number;
  listen: string;
  data?: string;
}

function dataFolder({ data }: UpFlags): string {
  // An empty --data is most likely an unset variable, and not a wish to fill the working folder.
  if (data === '') throw new LogDogError('INVALID_ARGUMENT', '--data is empty: name a folder.');
  if (data !== undefined) return resolve(data);
  return xdgFolder('XDG_DATA_HOME', '.local', 'share');
}

export async function up(command: string[], flags: UpFlags): Promise<void> {
  const descriptors = readDescriptors();
  const folder = dataFolder(flags);
  // Only LogDog's own variables count here. Those that name Google's emulators are meant for other programs.
  const ours = Object.entries(process.env).filter(([name]) => name.startsWith('LOGDOG_'));
  const { config, logger, source } = await configure(flags, Object.fromEntries(ours));
  const server = await startServer({
    ...{ service: 'up', backend: 'embedded', archiveStore: 'files' },
    folder,
    address: flags.listen,
    port: flags.port,
    grpcPort: flags.grpcPort,
    logger,
    config,
  });

  spaceOutCollections();
  server.startTasks();
  const stop = stopSignal();
  if (source) void watchConfig(source, server, stop);
  logger.info({ url: server.url, grpc: server.grpcAddress, data: folder }, 'Serving');

  if (command.length > 0) {
    // The butler forwards signals to the command, and the server must stay up to take the command's last output.
    const { exitCode } = await runCommand(command, descriptors, {
      host: config.tls
        ? config.publicUrl
        : server.url.replace('//0.0.0.0', '//127.0.0.1').replace('//[::]', '//[::1]'),
    });
    if (!stop.aborted)
      tell(`The command exited with ${exitCode}. Its log is served until you press Ctrl-C.`);
  } else if (process.stderr.isTTY) {
    tell(`Serving at ${server.url}. In another terminal, try: logdog run -- <command>`);
  }
  while (!stop.aborted && !server.backend.isBroken?.()) await systemClock.sleep(CHECK_MS, stop);
  if (server.backend.isBroken?.()) {
    tell(
      `The data folder ${quote(folder)} failed in the middle of a write: check its disk, and start the server again. All that was acknowledged is kept.`,
    );
    // Closing would wait for tasks that can no longer end.
    await exitProcess(1, { isInHurry: true });
  }
  await server.close();
  logger.info('Stopped');
}
