import type { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { Bucket, CreateWriteStreamOptions } from '@google-cloud/storage';
import { type Clock, type ErrorCode, LogDogError, within } from '@logdog/base';
import { type ArchiveStore, checkArchiveName } from '@logdog/storage';
import {
  type Backend,
  CALL_TIMEOUT_MS,
  type Context,
  credentialOptions,
  hasStatus,
  ignoring,
  Service,
} from './backend.ts';

/** An object up to this size takes one request. A larger object is uploaded in chunks of this size. */
const CHUNK_BYTES = 8 * 1024 * 1024;
const UPLOAD_TIMEOUT_MS = 60_000;
const DOWNLOAD_SILENCE_MS = 5000;

const STATUSES: Record<number, ErrorCode> = {
  400: 'INVALID_ARGUMENT',
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'NOT_FOUND',
  409: 'ALREADY_EXISTS',
  // Our only precondition is that there be no such object.
  412: 'ALREADY_EXISTS',
  416: 'OUT_OF_RANGE',
  429: 'RESOURCE_EXHAUSTED',
};

const UPLOAD: CreateWriteStreamOptions = {
  // Never set a Content-Encoding, as Cloud Storage would then ignore ranges.
  contentType: 'application/zstd',
  preconditionOpts: { ifGenerationMatch: 0 },
  timeout: UPLOAD_TIMEOUT_MS,
};

export interface StorageSettings extends Backend {
  bucket: string;
  /** The location in which `logdog setup` would create the bucket. */
  location: string;
}

export function storageService(settings: StorageSettings, context: Context): Service<Bucket> {
  return new Service('Cloud Storage', context, {
    async open() {
      const { Storage } = await import('@google-cloud/storage');
      const { access } = settings;
      const emulator = 'emulator' in access ? access.emulator : undefined;
      const apiEndpoint = emulator && `http://${emulator.hostname}:${emulator.port}`;
      const storage = new Storage({
        ...credentialOptions(settings),
        apiEndpoint,
        timeout: CALL_TIMEOUT_MS,
        // `Service` repeats calls. The client's own retries are not to be counted on: one call with
        // no precondition turns them off for all the others.
        retryOptions: { autoRetry: false },
      });
      // If STORAGE_EMULATOR_HOST is set, the client has taken its base URL from it, and got it wrong.
      storage.baseUrl = `${storage.apiEndpoint}/storage/v1`;
      return storage.bucket(settings.bucket);
    },
    statusOf: (code) => STATUSES[Number(code)] ?? 'UNAVAILABLE',
  });
}

export class CloudArchiveStore implements ArchiveStore {
  private readonly service: Service<Bucket>;

  constructor(
    private readonly settings: StorageSettings,
    context: Context = {},
  ) {
    this.service = storageService(settings, context);
  }

  async put(name: string, content: AsyncIterable<Uint8Array>): Promise<number> {
    checkArchiveName(name);
    const parts = content[Symbol.asyncIterator]();
    try {
      const head: Uint8Array[] = [];
      for (let bytes = 0; bytes <= CHUNK_BYTES;) {
        const next = await parts.next();
        if (next.done) return await this.putWhole(name, Buffer.concat(head));
        head.push(next.value);
        bytes += next.value.length;
      }
      return await this.putInChunks(name, head, parts);
    } catch (error) {
      if (!hasStatus(error, 'ALREADY_EXISTS')) throw error;
      const [{ size }] = await this.service.call('objects.get', (bucket) =>
        bucket.file(name).getMetadata(),
      );
      return Number(size);
    } finally {
      await parts.return?.();
    }
  }

  async read(name: string, offset: number, length: number): Promise<Buffer> {
    checkArchiveName(name);
    // An HTTP range includes its end, so it cannot be empty.
    const range = { start: offset, end: offset + Math.max(1, length) - 1, decompress: false };
    try {
      const bytes = await this.service.call('objects.get', (bucket) =>
        download(bucket.file(name).createReadStream(range), this.service.clock),
      );
      return bytes.subarray(0, length);
    } catch (cause) {
      if (hasStatus(cause, 'OUT_OF_RANGE')) return Buffer.alloc(0);
      if (!hasStatus(cause, 'NOT_FOUND')) throw cause;
      // A bucket that is not there gets the same status.
      await this.check();
      throw new LogDogError('NOT_FOUND', `There is no archive ${name}.`, { cause });
    }
  }

  async *list(prefix: string): AsyncGenerator<string> {
    let pageToken: string | undefined;
    do {
      const query = { prefix, pageToken, autoPaginate: false };
      const [files, next] = await this.service.call('objects.list', (bucket) =>
        bucket.getFiles(query),
      );
      yield* files.map(({ name }) => name);
      pageToken = (next as { pageToken?: string } | null)?.pageToken;
    } while (pageToken);
  }

  async delete(name: string): Promise<void> {
    checkArchiveName(name);
    await this.service
      .call('objects.delete', (bucket) => bucket.file(name).delete())
      .catch(ignoring('NOT_FOUND'));
  }

  url(name: string): string {
    return `gs://${this.settings.bucket}/${name}`;
  }

  /** Fails unless the bucket can be listed. That needs no permission beyond those on objects. */
  async check(): Promise<void> {
    const query = { prefix: 'ready', maxResults: 1, autoPaginate: false };
    await this.service.call('objects.list', (bucket) => bucket.getFiles(query), {
      mayRepeat: false,
    });
  }

  private async putWhole(name: string, bytes: Buffer): Promise<number> {
    await this.service.call(
      'objects.insert',
      (bucket) => bucket.file(name).save(bytes, { ...UPLOAD, resumable: false }),
      { timeoutMs: UPLOAD_TIMEOUT_MS },
    );
    return bytes.length;
  }

  private async putInChunks(
    name: string,
    head: Uint8Array[],
    rest: AsyncIterator<Uint8Array>,
  ): Promise<number> {
    let bytes = 0;
    let ownFailure: { error: unknown } | undefined;
    async function* all() {
      for (let part = head.shift(); part;) {
        bytes += part.length;
        yield part;
        part = head.shift() ?? ((await rest.next().catch(remember)).value as typeof part);
      }
    }
    const remember = (error: unknown) => {
      ownFailure = { error };
      throw error;
    };
    const upload = async (bucket: Bucket) => {
      const sink = bucket.file(name).createWriteStream({ ...UPLOAD, chunkSize: CHUNK_BYTES });
      const sending = pipeline(all, sink);
      // The client puts no time limit on a chunk.
      for (let before = -1; before !== bytes;) {
        before = bytes;
        if (await within(this.service.clock, UPLOAD_TIMEOUT_MS, sending)) return;
      }
      sink.destroy();
      throw new Error('it has gone silent');
    };
    await this.service
      .call('objects.insert', upload, { mayRepeat: false })
      .catch((error: unknown) => {
        throw ownFailure ? ownFailure.error : error;
      });
    return bytes;
  }
}

/** Checks the length, as the client gives no sign of a cut connection, and a short read would look like damage. */
async function download(stream: Readable, clock: Clock): Promise<Buffer> {
  let promised = 0;
  stream.on('response', ({ headers }: { headers: Record<string, string | undefined> }) => {
    promised = Number(headers['content-length'] ?? 0);
  });
  const chunks: Buffer[] = [];
  const ended = finished(stream.on('data', (chunk: Buffer) => chunks.push(chunk)));
  for (let before = -1; before !== chunks.length;) {
    before = chunks.length;
    if (!(await within(clock, DOWNLOAD_SILENCE_MS, ended))) continue;
    const bytes = Buffer.concat(chunks);
    if (bytes.length < promised) throw new Error('its answer was cut short');
    return bytes;
  }
  // The stream is left to end by itself. Destroying it would cut every other request of the client's or, before its
  // answer has come, throw where nothing can catch.
  throw new Error('it has gone silent');
}
