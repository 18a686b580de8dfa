import { invalidArgument, LogDogError, quote } from '@logdog/base';
import { type Logger, toErrorMessage } from '@logdog/telemetry';
import { type CoordinatorServices, encode, logdog } from '@logdog/wire';
import pMap from 'p-map';

const { Entry } = logdog.BatchResponse;

const CALLS_AT_ONCE = 8;
/** Clients accept responses of up to 32 MiB, and send again the calls that got no result. */
const MAX_RESPONSE_BYTES = 31 * 1024 * 1024;

/** Serves `logdog.Services/Batch`. A call that fails gets an error as its result, and fails no other call. */
export async function runBatch(
  services: CoordinatorServices,
  { req, stores: theirs }: logdog.BatchRequest,
  stores: string[],
  logger: Logger,
): Promise<logdog.BatchResponse> {
  const resp: logdog.BatchResponse.Entry[] = [];
  let bytes = 0;
  const answer = async (call: logdog.BatchRequest.Entry, index: number) => {
    if (bytes > MAX_RESPONSE_BYTES) return;
    const result = await checkStores(theirs, stores)
      .then(() => run(services, call))
      .catch((error: unknown) => ({
        err: toErrorMessage(error, logger),
      }));
    const entry = new Entry({ index, ...result });
    if ((bytes += encode(Entry, entry).length + 8) <= MAX_RESPONSE_BYTES) resp.push(entry);
  };
  await pMap(req, answer, { concurrency: CALLS_AT_ONCE });
  return new logdog.BatchResponse({ resp });
}

async function run(
  services: CoordinatorServices,
  {
    registerStream,
    loadStream,
    terminateStream,
    archiveStream,
    updateRun,
  }: logdog.BatchRequest.Entry,
): Promise<logdog.BatchResponse.Entry.$Properties> {
  if (registerStream) return { registerStream: await services.registerStream(registerStream) };
  if (loadStream) return { loadStream: await services.loadStream(loadStream) };
  if (terminateStream) await services.terminateStream(terminateStream);
  else if (archiveStream) await services.archiveStream(archiveStream);
  else if (updateRun) await services.updateRun(updateRun);
  else throw invalidArgument('An entry of the batch is empty: put one call in each.');
  return {};
}

/** Refuses a replica that writes to other stores than ours: no reader would find the data it acknowledged. */
async function checkStores(theirs: string[], ours: string[]): Promise<void> {
  const stray = theirs.find((name) => !ours.includes(name));
  if (stray === undefined) return;
  const message = `The coordinator does not read from ${quote(stray)}: give every service the same config.`;
  throw new LogDogError('UNAVAILABLE', message);
}
