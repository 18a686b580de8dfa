// What the user must know of a log before they trust what they see of it.

import { counted } from '@logdog/base/wording';
import { gistOf } from '@logdog/text';
import type { Run } from '../shell/api.ts';
import { parseRange } from './line-ranges.ts';
import type { LogSession } from './log-session.ts';
import { urlOfLine } from './log-urls.ts';
import { Banner } from '../shell/parts.tsx';

interface Props {
  run: Run;
  session: LogSession;
  hash: string;
}

/** Says so if the URL links to a line that the page does not have. */
function BadLink({ run, session: { log }, hash }: Props) {
  const { from, to } = parseRange(hash) ?? {};
  const streams = log.view?.streams ?? [];
  if (!from || streams.length === 0) return null;
  for (const { name = from.name, line } of [from, to ?? from]) {
    const stream = name ? streams.find((each) => each.name === name) : streams[0];
    const number = line.toLocaleString('en-US');
    if (name && !stream)
      return (
        <Banner tone="warn" title={`The link is to line ${number} of ${name}, which is not shown.`}>
          <a href={urlOfLine(run, name, line)}>Open that stream</a>
        </Banner>
      );
    if (stream && line > stream.lines)
      return (
        <Banner tone="warn" title={`Line ${number} is past the end.`}>
          {stream.name} has only {counted(stream.lines, 'line')}
          {stream.hasEnded ? '.' : ' so far.'}
        </Banner>
      );
  }
  return null;
}

export function LogBanners(props: Props) {
  const { run, session } = props;
  const { elsewhere } = session.watch.errors;
  const incomplete = (session.log.view?.streams ?? []).flatMap(({ isIncomplete, name }) =>
    isIncomplete ? name : [],
  );
  return (
    <>
      {incomplete.length > 0 && run.status !== 'lost' && (
        <Banner tone="warn" title="This log is incomplete.">
          Part of {incomplete.join(' and ')} never arrived. Any gap before its end is marked in its
          place.
        </Banner>
      )}
      {elsewhere && (
        <Banner
          tone="bad"
          title={
            elsewhere.step
              ? `The step "${elsewhere.step}" failed.`
              : `The likeliest cause is in ${elsewhere.stream}.`
          }
        >
          <a href={urlOfLine(run, elsewhere.stream, elsewhere.line)}>
            <code>{gistOf(elsewhere.text).slice(0, 200)}</code>
          </a>
        </Banner>
      )}
      <BadLink {...props} />
    </>
  );
}
