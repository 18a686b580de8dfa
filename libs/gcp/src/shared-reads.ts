import DataLoader from 'dataloader';

/**
 * Reads that are asked for in one turn share a call, so waking a thousand followers costs what waking one does.
 * Nothing is cached, and no read joins a call that has already been sent, as its answer could be stale.
 */
export function sharedReads<Request, Answer>(
  readAll: (requests: readonly Request[]) => Promise<Answer[]>,
  maxBatchSize: number,
): (request: Request) => Promise<Answer> {
  const loader = new DataLoader<Request, Answer, string>(
    (requests) => {
      loader.clearAll();
      return readAll(requests);
    },
    { maxBatchSize, cacheKeyFn: (request) => JSON.stringify(request) },
  );
  return (request) => loader.load(request);
}
