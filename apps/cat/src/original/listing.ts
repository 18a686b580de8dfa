// `logdog-cat query` and `ls`.

import { open } from 'node:fs/promises';
import {
  goFlag,
  invalidArgument,
  messageOf,
  print,
  printable,
  printLines,
  quote,
} from '@logdog/base';
import { pages } from '@logdog/client';
import { parseTags } from '@logdog/names';
import { logdog, type logpb, METHODS, StreamType } from '@logdog/wire';
import { subcommand } from './session.ts';

const { Trinary } = logdog.QueryRequest;

const byKey = (tags: Record<string, string>) =>
  Object.entries(tags).sort(([a], [b]) => (a < b ? -1 : 1));

/** Formats a JSON object as Go does: in the order given, and without zero values. */
function goObject(fields: [key: string, json: string | number | boolean | undefined][]): string {
  return `{${fields.flatMap(([key, json]) => (json ? `${JSON.stringify(key)}:${json}` : [])).join()}}`;
}

function goString(text: string): string {
  return JSON.stringify(text).replace(
    /[<>&\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Formats a stream as Go's `encoding/json` formats the original's structs, which differs from protobuf's JSON. */
function streamJson(project: string, { path, desc, state }: logdog.QueryResponse.Stream): string {
  const text = (value?: string) => value && goString(value);
  const tags = byKey(desc?.tags ?? {});
  const descriptor = goObject([
    ['prefix', text(desc?.prefix)],
    ['name', text(desc?.name)],
    ['stream_type', desc?.streamType],
    ['content_type', text(desc?.contentType)],
    [
      'timestamp',
      desc?.timestamp
        ? goObject([
            ['seconds', desc.timestamp.seconds],
            ['nanos', desc.timestamp.nanos],
          ])
        : '',
    ],
    ['tags', tags.length > 0 && goObject(tags.map(([key, value]) => [key, goString(value)]))],
    ['binary_file_ext', text(desc?.binaryFileExt)],
  ]);
  return goObject([
    ['project', goString(project)],
    ['path', goString(path)],
    ['descriptor', descriptor],
    ['terminalIndex', String(state?.terminalIndex ?? 0)],
    ['archiveIndexUrl', text(state?.archive?.indexUrl)],
    ['archiveStreamUrl', text(state?.archive?.streamUrl)],
    ['archiveDataUrl', text(state?.archive?.dataUrl)],
    ['purged', state?.purged],
  ]);
}

export const query = subcommand({
  usage: '-path <path>',
  summary: 'find streams',
  flags: {
    path: goFlag.string('path', 'project/prefix, or project/prefix/+/name; both may be globs'),
    contentType: goFlag.string('type', 'only this media type, exactly'),
    tag: goFlag.strings('key[=value]', 'only streams with this tag; may be repeated'),
    purged: goFlag.choice(['', 'yes', 'no'], 'only hidden streams, or none of them', ''),
    results: goFlag.integer('the most to print; 0 is all (default: 200)', 200),
    json: goFlag.boolean('print JSON'),
    out: goFlag.string('file', 'where to print (default: standard output)', '-'),
  },
  async run(session, flags) {
    if (!flags.path) throw invalidArgument('-path is missing: give project/prefix.');
    const { project, path } = session.split(flags.path);
    const connection = session.connect();
    const purged = { '': Trinary.BOTH, yes: Trinary.YES, no: Trinary.NO }[flags.purged];
    const request = {
      project,
      path,
      purged,
      contentType: flags.contentType,
      tags: parseTags(flags.tag),
      state: flags.json,
    };
    const file =
      flags.out === '-'
        ? undefined
        : await open(flags.out, 'w').catch((error: unknown) => {
            throw invalidArgument(
              `Cannot write ${quote(flags.out)} (${messageOf(error)}): change -out.`,
            );
          });
    const write = (text: string) => (file ? file.appendFile(text) : print(text));

    const most = flags.results > 0 ? flags.results : Infinity;
    let count = 0;
    const line = (stream: logdog.QueryResponse.Stream) => {
      const isFirst = count++ === 0;
      if (flags.json) return `${isFirst ? '[\n' : ','}${streamJson(project, stream)}\n`;
      return `${session.flags.project ? '' : `${project}/`}${stream.path}\n`;
    };
    for await (const { streams } of pages(connection, METHODS.query, request)) {
      await write(
        streams
          .slice(0, most - count)
          .map(line)
          .join(''),
      );
      if (count >= most) break;
    }
    if (flags.json) await write(count > 0 ? ']' : '[\n]');
    await file?.close();
    return 0;
  },
});

/** Formats a stream like `[2017-03-07 09:05:01.25 +0000 UTC type:TEXT tags:{k=v, solo} terminal:3 archived]`. */
function details(desc: logpb.LogStreamDescriptor, state: logdog.LogStreamState): string {
  const { seconds = 0, nanos = 0 } = desc.timestamp ?? {};
  const fraction = `.${String(nanos).padStart(9, '0')}`.replace(/\.?0*$/, '');
  const tags = byKey(desc.tags).map(([key, value]) => (value ? `${key}=${printable(value)}` : key));
  const parts = [
    `${new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ')}${fraction} +0000 UTC`,
    `type:${StreamType[desc.streamType]}`,
    tags.length > 0 && `tags:{${tags.join(', ')}}`,
    state.terminalIndex < 0 ? 'streaming' : `terminal:${state.terminalIndex}`,
    state.archive && 'archived',
    state.purged && 'purged',
  ];
  return `[${parts.filter(Boolean).join(' ')}]`;
}

export const ls = subcommand({
  usage: '[path...]',
  summary: 'list the projects, or what is directly under paths',
  flags: {
    l: goFlag.boolean('print whole paths, and the details of streams'),
    streams: goFlag.boolean('list only streams'),
    purged: goFlag.boolean('include hidden streams'),
  },
  async run(session, flags, args) {
    const connection = session.connect();
    for (const arg of args.length > 0 ? args : ['']) {
      const base = arg.replace(/^\/+|\/+$/g, '');
      const { project = '', path: pathBase = '' } =
        base || session.flags.project ? session.split(base) : {};
      const request = {
        project,
        pathBase,
        state: flags.l,
        streamOnly: flags.streams,
        includePurged: flags.purged,
      };
      const line = ({ name, desc, state }: logdog.ListResponse.Component) =>
        flags.l
          ? `${base && `${base}/`}${name}${desc && state ? `\t${details(desc, state)}` : ''}`
          : name;
      for await (const { components } of pages(connection, METHODS.list, request))
        await printLines(components.map(line));
    }
    return 0;
  },
});
