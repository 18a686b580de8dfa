import { TestClock } from '@logdog/base/testing';
import { expect, it } from 'vitest';
import { RequestContext } from './request-context.ts';

it.each([true, false])('rests during a flood only if it is costly: %s', async (isCostly) => {
  const clock = new TestClock();
  const context = new RequestContext(clock, isCostly);
  const seen = () => context.run('mine', () => Promise.resolve().then(() => context.current));
  const serve = (perSecond, seconds) => {
    for (; seconds > 0; seconds--, clock.advance(1000))
      for (let count = 0; count < perSecond; count++) context.run('other', () => {});
  };
  serve(500, 20);
  expect(await seen()).toBe('mine');
  serve(1500, 10);
  expect(await seen()).toBe(isCostly ? undefined : 'mine');
  serve(10, 60);
  expect(await seen()).toBe('mine');
});
