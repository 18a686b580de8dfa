import { encode, logpb } from '@logdog/wire';
import { expect, it } from 'vitest';
import { Steps } from './steps.ts';

it.each([['true'], ['x'.repeat(5000)]])(
  'stays small after many steps, and keeps those that failed or still run',
  (word) => {
    const steps = new Steps();
    for (let at = 0; at < 1000; at++) {
      const news = { id: String(at), name: `s${at}`, isNamed: true, command: [word], startedMs: 1 };
      steps.add(news, `s${at}/stdout`);
      if (at > 0) steps.add({ ...news, end: { endedMs: 2, exitCode: Number(at === 1) } });
    }
    const { steps: kept, omittedSteps } = steps.fields;
    expect([kept[0].name, kept[1].name, kept.at(-1).name, kept.length + omittedSteps]).toEqual([
      's0',
      's1',
      's999',
      1000,
    ]);
    expect(encode(logpb.RunStatus, steps.fields).length).toBeLessThan(130 * 1024);
  },
);
