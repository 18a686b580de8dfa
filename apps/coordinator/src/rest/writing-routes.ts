// The REST routes that write logs: as plain bytes, as the original LogDog's archives, and as a butler's bundles.

import { badField, hasCode, type LogDogError, messageOf } from '@logdog/base';
import { readJson, withBody, withFlowingBody } from '@logdog/http';
import { DEFAULT_REALM } from '@logdog/names';
import {
  DEFAULT_CONTENT_TYPES,
  GATHER_HEADER,
  type logdog,
  STREAM_TYPE_NAMES,
  streamTypeNamed,
} from '@logdog/wire';
import type { Methods } from '../methods/methods.ts';
import { choice, tags, text } from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import { RunChange, RunJson, runJson, StreamJson, streamJson } from './shapes.ts';

const group = 'Writing';
const BYTES = 'application/octet-stream';
const STORED = {
  201: {
    description: 'All of it is durable.',
    content: StreamJson,
    headers: { Location: "The stream's page." },
  },
};

const REALM = text('Of the run, for access rules. Each of its streams must name the same.');

function stored(stream: logdog.Stream, { baseUrl, reply }: Exchange<unknown>) {
  const json = streamJson(stream, baseUrl);
  reply.status(201).header('location', json.url);
  return json;
}

export function writingRoutes(methods: Methods, maxBundleBytes: number): Route[] {
  return [
    route({
      id: 'writeStream',
      method: 'PUT',
      kind: 'raw',
      target: 'stream',
      group,
      summary: 'Write a stream',
      description:
        'Readers see the body as it arrives, and the stream ends when it does. The run is made if it is new. More streams can be written to it in the same way.',
      parameters: {
        type: choice(
          'The default is text. Datagrams are each sent after their length, as a varint.',
          STREAM_TYPE_NAMES,
        ),
        contentType: text("The stream's media type. The default goes by `type`."),
        tag: tags('`key=value`, for the stream and its run.'),
        realm: REALM,
      },
      body: { description: 'The bytes, plain or with `Content-Encoding: gzip`.', content: BYTES },
      answers: STORED,
      async handle(exchange) {
        const { path, given, arrival, reply } = exchange;
        const {
          type = 'text',
          contentType = DEFAULT_CONTENT_TYPES[type],
          realm = DEFAULT_REALM,
        } = given;
        const fields = { streamType: streamTypeNamed(type), contentType, tags: given.tag, realm };
        const stream = await withFlowingBody(reply.request.raw, (body) =>
          methods.writeStream({ ...path, ...fields, body }, arrival),
        );
        return stored(stream, exchange);
      },
    }),
    route({
      id: 'setExitCode',
      method: 'PATCH',
      kind: 'runs',
      target: 'run',
      group,
      summary: 'Say how the command of an uploaded run fared',
      description:
        'Without it, a run that has no butler is `ended`, and neither `succeeded` nor `failed`.',
      parameters: {},
      body: { description: 'The exit code.', content: RunChange },
      answers: {
        200: { description: 'The run.', content: RunJson },
        204: { description: 'It is set, but you may not read the project.' },
      },
      async handle({ path, arrival, reply, baseUrl }) {
        const readExitCode = async () => (await readJson(reply.request.raw, RunChange)).exitCode;
        const run = await methods.setExitCode({ ...path, readExitCode }, arrival);
        if (run) return runJson(run, baseUrl);
        await reply.status(204).send();
        return undefined;
      },
    }),
    route({
      id: 'importArchive',
      method: 'PUT',
      kind: 'imports',
      target: 'project',
      group,
      summary: "Import an archive of the original LogDog's",
      description:
        'The stream keeps its name, tags, times and indexes. Importing it again is harmless.',
      parameters: { prefix: text('In place of the one that the archive names.'), realm: REALM },
      body: {
        description: 'A `logstream.entries`, plain or with `Content-Encoding: gzip`.',
        content: BYTES,
      },
      answers: STORED,
      async handle(exchange) {
        const { path, given, arrival, reply } = exchange;
        const { prefix, realm = DEFAULT_REALM } = given;
        const stream = await withFlowingBody(reply.request.raw, (body) =>
          methods.importArchive({ project: path.project, prefix, realm, body }, arrival),
        );
        return stored(stream, exchange);
      },
    }),
    route({
      id: 'postBundle',
      method: 'POST',
      kind: 'bundles',
      target: 'nothing',
      group,
      summary: "Post a butler's bundle",
      description:
        'Bundles may be repeated, come in any order, and overlap. After a 5xx, send it again.',
      parameters: {},
      body: {
        description: 'One bundle, as `protos/logpb/butler.proto` describes it.',
        content: BYTES,
      },
      answers: {
        204: {
          description: 'All of it is durable.',
          headers: {
            'LogDog-Gather-Ms':
              'Nobody is watching the run, so its output may be gathered for this many milliseconds before the next bundle.',
          },
        },
      },
      async handle({ reply }) {
        const { gatherMs } = await withBody(
          reply.request.raw,
          maxBundleBytes,
          methods.postBundle,
        ).catch((error: unknown) => {
          throw hasCode(error, 'INVALID_ARGUMENT') && !(error as LogDogError).field
            ? badField('body', messageOf(error))
            : error;
        });
        if (gatherMs > 0) reply.header(GATHER_HEADER, gatherMs);
        await reply.status(204).send();
      },
    }),
  ];
}
