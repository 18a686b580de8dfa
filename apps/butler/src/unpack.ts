// `logdog stream --unpack`: the files inside a packed log. Everything streams, so memory stays bounded however much
// a small file unpacks to.

import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { pipeline, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32, createGunzip } from 'node:zlib';
import type { Headers } from 'tar-stream';
import type { Entry as ZipEntry, ZipFile } from 'yauzl';
import {
  hasCode,
  invalidArgument,
  LogDogError,
  messageOf,
  printable,
  quote,
  tell,
} from '@logdog/base';
import { type Packing, PACKING_MARK_BYTES, packingOf } from '@logdog/text/packings';

/** A tar of gzip files that is itself compressed has three layers. A file that unpacks to itself has no last one. */
const MAX_LAYERS = 5;
const ENDING = /\.(?:t?gz|t?zstd?|t?xz|t?bz2?|lz4|z)$/i;
/** The files in which macOS keeps the attributes of other files. */
const ATTRIBUTES = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$)/;

/** A file in one of these packings, such as a jar, cannot be unpacked from inside a tar or a zip. */
const ONLY_OUTERMOST: Packing[] = ['zip', '7z', 'rar'];

type Bytes = AsyncIterable<Buffer>;

export interface UnpackedFile {
  /** The file's path inside a tar or a zip, or else the name that was given, without the packing's ending. */
  name: string;
  data: Bytes;
}

/** `path` is there if the bytes are a file on disk, as a zip must be. */
type Unpacker = (
  packed: UnpackedFile,
  path?: string,
) => AsyncIterable<UnpackedFile> | UnpackedFile[];

const decompressing =
  (decompress: (data: Bytes) => Bytes): Unpacker =>
  ({ name, data }) => [{ name: name.replace(ENDING, '') || name, data: decompress(data) }];

/** Node has no decoder for these packings, and whoever keeps such files has their program. */
const withProgram = (program: string) =>
  decompressing(async function* (data) {
    const child = spawn(program, ['-dc']);
    await once(child, 'spawn').catch((cause: unknown) => {
      const why = hasCode(cause, 'ENOENT')
        ? 'is not installed'
        : `cannot be run (${messageOf(cause)})`;
      throw new LogDogError(
        'FAILED_PRECONDITION',
        `The file needs the program ${program}, which ${why}: install it.`,
      );
    });
    const ending = Promise.all([text(child.stderr), once(child, 'close') as Promise<[number]>]);
    // A failure to read shows as input that ends too early, which the program reports.
    pipeline(data, child.stdin, () => undefined);
    try {
      yield* child.stdout as Bytes;
      const [complaint, [code]] = await ending;
      if (code !== 0)
        throw new Error(complaint.trim().split('\n').find(Boolean) ?? `${program} failed`);
    } finally {
      child.kill();
    }
  });

const refusing =
  (packing: string): Unpacker =>
  () => {
    throw invalidArgument(
      `The file is packed with ${packing}, which --unpack cannot read: unpack it first.`,
    );
  };

async function* filesOfTar({ data }: UnpackedFile): AsyncGenerator<UnpackedFile> {
  const tar = (await import('tar-stream')).extract();
  pipeline(data, tar, () => undefined);
  let sparse: string | undefined;
  for await (const entry of tar) {
    const { name, type, linkname, pax } = entry.header as Headers & { pax?: object };
    // The library gives no type to GNU's sparse files, and leaves the holes out of the sparse files of PAX.
    if (!type || Object.keys(pax ?? {}).some((key) => key.startsWith('GNU.sparse')))
      sparse ??= name;
    else if (type === 'file' || type === 'contiguous-file') yield { name, data: entry };
    else if (linkname)
      tell(`${quote(name)} gets no stream, as it is a link to ${quote(linkname)}.`);
    entry.resume();
  }
  if (sparse)
    throw invalidArgument(
      `Sparse files, such as ${quote(sparse)}, were left out: unpack the tar first.`,
    );
}

/** The library that reads a zip does not check its files. */
async function* checked(data: Bytes, { fileName, crc32: expected }: ZipEntry): Bytes {
  let sum = 0;
  for await (const chunk of data) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== expected) throw new Error(`the checksum of ${quote(fileName)} is wrong`);
}

async function* filesOfZip(_: UnpackedFile, path?: string): AsyncGenerator<UnpackedFile> {
  if (!path)
    throw invalidArgument(
      'A zip cannot be read from a pipe, or from inside another packing: give it as a file.',
    );
  const { open } = (await import('yauzl')).default;
  const zip = await promisify<string, object, ZipFile>(open)(path, { lazyEntries: true });
  const entries = on(zip, 'entry', { close: ['end'] }) as AsyncIterable<[ZipEntry]>;
  const read = promisify<ZipEntry, Readable>(zip.openReadStream.bind(zip));
  zip.readEntry();
  for await (const [entry] of entries) {
    if (entry.isEncrypted()) throw invalidArgument('The zip has a password: unpack it first.');
    if (!entry.fileName.endsWith('/'))
      yield { name: entry.fileName, data: checked(await read(entry), entry) };
    zip.readEntry();
  }
}

const UNPACKERS: Record<Packing, Unpacker> = {
  gzip: decompressing((data) =>
    pipeline(data, createGunzip({ chunkSize: 256 * 1024 }), () => undefined),
  ),
  zstd: withProgram('zstd'),
  xz: withProgram('xz'),
  bzip2: withProgram('bzip2'),
  lz4: withProgram('lz4'),
  compress: withProgram('gzip'),
  tar: filesOfTar,
  zip: filesOfZip,
  '7z': refusing('7z'),
  rar: refusing('rar'),
};

/** Returns the first bytes, and then all of the bytes again. */
async function peek(data: Bytes): Promise<[start: Buffer, all: Bytes]> {
  const chunks = data[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  for (let next; start.length < PACKING_MARK_BYTES && !(next = await chunks.next()).done;)
    start = Buffer.concat([start, next.value]);
  async function* all() {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return [start, all()];
}

/** Yields each file inside, or the file itself if it is not packed. Each must be read to its end before the next. */
export async function* unpack(
  file: UnpackedFile,
  path?: string,
  { layers = 0, isMember = false } = {},
): AsyncGenerator<UnpackedFile, undefined, undefined> {
  const [start, data] = await peek(file.data);
  const packing = packingOf(start);
  if (!packing) return yield { name: file.name, data };
  if (isMember && ONLY_OUTERMOST.includes(packing)) {
    tell(
      `${quote(file.name)} is packed with ${packing} inside another packing, so it is stored as it is.`,
    );
    return yield { name: file.name, data };
  }
  if (layers === MAX_LAYERS)
    throw invalidArgument(`The file is packed over ${MAX_LAYERS} times: unpack it first.`);
  for await (const inner of UNPACKERS[packing]({ name: file.name, data }, path)) {
    if (ATTRIBUTES.test(inner.name)) await Readable.from(inner.data).forEach(() => undefined);
    else
      yield* unpack(inner, undefined, {
        layers: layers + 1,
        isMember: isMember || packing === 'tar' || packing === 'zip',
      });
  }
}

/** Words a failure of one of the unpackers, which know nothing of LogDog. */
export function cannotUnpack(name: string, cause: unknown): LogDogError {
  if (cause instanceof LogDogError) return cause;
  const why = printable(messageOf(cause));
  const message =
    why === 'incorrect header check'
      ? `${quote(name)} has other data after its gzip data: unpack it with gzip -dc, which ignores that.`
      : `${quote(name)} cannot be unpacked to its end (${why}): check that the file is whole.`;
  return new LogDogError('DATA_LOSS', message, { cause });
}
