import { encode, logdog, logpb } from '@logdog/wire';
import { expect, it } from 'vitest';
import { RunRecords } from './run-records.ts';

const { RunRecord } = logdog.store;

it('decodes as protobufjs does, and a long status only when it has changed', () => {
  const records = new RunRecords();
  const streams = Array.from(
    { length: 1000 },
    (_, at) => new logpb.RunStatus.StreamEnd({ name: `s${at}` }),
  );
  const stored = (revision, lastSeenMs) =>
    encode(RunRecord, { id: 'a', lastSeenMs, status: { revision, streams } });
  const values = [
    stored(1, 1),
    stored(1, 2),
    stored(2, 2),
    encode(RunRecord, { id: 'a', sourceInfo: ['x'.repeat(5000)] }),
  ];
  const runs = values.map((value) => records.decode(value));
  expect(runs).toEqual(values.map((value) => RunRecord.decode(value)));
  expect(runs[1].status).toBe(runs[0].status);
});
