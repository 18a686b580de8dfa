// The ways in: plain bytes, the original's archives, and a butler's bundles.

import { asField, badField, hasCode, type LogDogError, messageOf } from '@logdog/base';
import { checkName, checkRealm, DEFAULT_REALM, pageUrl, type StreamPath } from '@logdog/names';
import { type Environment, withBody } from '@logdog/service';
import {
  checkContentType,
  DEFAULT_CONTENT_TYPES,
  logdog,
  STREAM_TYPE_NAMES,
  streamTypeNamed,
} from '@logdog/wire';
import type { Need } from '../access/gate.ts';
import { runView } from '../catalog/views.ts';
import type { RunsService } from '../reading/runs-service.ts';
import type { Intake } from '../writing/intake.ts';
import type { UploadedRuns } from '../writing/uploaded-runs.ts';
import type { Uploads } from '../writing/uploads.ts';
import { choice, tags, text } from './parameters.ts';
import { readJson, withFlowingBody } from './request-bodies.ts';
import { type Exchange, inProject, type Route, route } from './route.ts';
import { Run, RunChange, runJson, Stream, streamJson } from './shapes.ts';

const group = 'Writing';
const BYTES = 'application/octet-stream';
const STORED = {
  201: {
    description: 'All of it is durable.',
    content: Stream,
    headers: { Location: "The stream's page." },
  },
};

const REALM = text('Of the run, for access rules. Each of its streams must name the same.');

const toWrite = ({ project }: StreamPath, { realm = DEFAULT_REALM }: { realm?: string }): Need => ({
  role: 'writer',
  project,
  realm,
});

export function writingRoutes(
  {
    intake,
    uploads,
    uploadedRuns,
    runs,
  }: { intake: Intake; uploads: Uploads; uploadedRuns: UploadedRuns; runs: RunsService },
  { transport, clock }: Pick<Environment, 'transport' | 'clock'>,
): Route[] {
  async function stored(path: StreamPath, { caller, baseUrl, reply }: Exchange<unknown>) {
    const stream = await runs.getStream(new logdog.GetStreamRequest(inProject(path)), caller);
    reply.status(201).header('location', pageUrl(baseUrl, path));
    return streamJson(stream, baseUrl);
  }

  return [
    route({
      id: 'writeStream',
      needs: toWrite,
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
        const { type = 'text', contentType, tag, realm = DEFAULT_REALM } = exchange.given;
        asField('realm', () => checkRealm(realm));
        const fields = {
          streamType: streamTypeNamed(type),
          contentType: contentType ?? DEFAULT_CONTENT_TYPES[type],
          tags: tag,
          realm,
        };
        asField('contentType', () => checkContentType(fields.contentType));
        await withFlowingBody(exchange.reply.request.raw, (body) =>
          uploads.write(exchange.path, fields, body),
        );
        return stored(exchange.path, exchange);
      },
    }),
    route({
      id: 'setExitCode',
      needs: ({ project, prefix }) => ({ role: 'writer', project, prefix }),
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
        200: { description: 'The run.', content: Run },
        204: { description: 'It is set, but you may not read the project.' },
      },
      async handle({ path, caller, reply, baseUrl }) {
        const { exitCode } = await readJson(reply.request.raw, RunChange);
        const run = await uploadedRuns.setExitCode(path, exitCode);
        if (caller.mayRead(path.project)) return runJson(runView(run, clock.nowMs()), baseUrl);
        await reply.status(204).send();
        return undefined;
      },
    }),
    route({
      id: 'importArchive',
      needs: toWrite,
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
        const { prefix, realm = DEFAULT_REALM } = exchange.given;
        asField('realm', () => checkRealm(realm));
        if (prefix !== undefined) asField('prefix', () => checkName(prefix, 'prefix'));
        const request = exchange.reply.request.raw;
        return stored(
          await withFlowingBody(request, (body) =>
            uploads.import(exchange.path.project, { prefix, realm }, body),
          ),
          exchange,
        );
      },
    }),
    route({
      id: 'postBundle',
      needs: () => 'own proof',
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
      answers: { 204: { description: 'All of it is durable.' } },
      async handle({ reply }) {
        await withBody(reply.request.raw, transport.maxBytes, (body) => intake.accept(body)).catch(
          (error: unknown) => {
            throw hasCode(error, 'INVALID_ARGUMENT') && !(error as LogDogError).field
              ? badField('body', messageOf(error))
              : error;
          },
        );
        await reply.status(204).send();
      },
    }),
  ];
}
