// Time, chance and trouble, all from one seed.

import crypto, { createHash } from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LogDogError } from '@logdog/base';
import { TestClock } from '@logdog/base/testing';

/** As a call to Google's services has: what has timed out lands by then, or never. */
const MAX_LATE_MS = 20_000;
const NEVER = () => new Promise(() => {});

export class World {
  clock = new TestClock();
  /** What has happened, in order. */
  story = [];
  /** How often each kind of trouble came. */
  troubles = {};
  failure;
  isCalm = false;

  constructor(seed) {
    this.state = createHash('sha256').update(String(seed)).digest().readUInt32LE() || 1;
    const rate = () => this.pick([0, 0.005, 0.03, 0.1]);
    this.rates = {
      fail: rate(),
      'fail after': rate(),
      'land late': rate(),
      repeat: rate(),
      stall: rate() / 2,
    };
  }

  /** From 0, up to but without `count`. */
  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  note(text) {
    this.story.push(`${this.clock.nowMs()} ${text}`);
  }

  /** Whether this is one of the times that the trouble comes. */
  strikes(trouble, rate = this.rates[trouble]) {
    if (this.isCalm || this.below(1e6) >= 1e6 * rate) return false;
    this.troubles[trouble] = (this.troubles[trouble] ?? 0) + 1;
    this.note(trouble);
    return true;
  }

  /** Its failure is the simulation's. */
  spawn(work) {
    work().catch((error) => (this.failure ??= error));
  }

  /** Something that can be killed. It then hears nothing more, though what it has sent may still arrive. */
  process(name) {
    const self = { isAlive: true };
    const unlessDead = (waiting) => waiting.finally(() => (self.isAlive ? undefined : NEVER()));
    const died = new Promise((resolve) => (self.kill = () => resolve((self.isAlive = false))));
    return Object.assign(self, {
      clock: {
        nowMs: () => this.clock.nowMs(),
        sleep: (ms, signal) => unlessDead(this.clock.sleep(ms, signal)),
      },
      via: (what, act, options) =>
        self.isAlive ? unlessDead(this.carry(`${name} ${what}`, act, options)) : NEVER(),
      /** For one who calls it. */
      serve: (work) =>
        Promise.race([
          self.isAlive ? work() : NEVER(),
          died.then(() => Promise.reject(unavailable(`${name} is dead`))),
        ]),
    });
  }

  async carry(what, act, { mayRepeat = false } = {}) {
    const travel = () =>
      this.clock.sleep(
        this.isCalm ? 0 : 1 + this.below(this.strikes('stall') ? MAX_LATE_MS / 2 : 20),
      );
    const later = () =>
      void this.clock
        .sleep(this.below(MAX_LATE_MS / 2))
        .then(act)
        .catch(() => {});
    await travel();
    this.note(what);
    if (this.strikes('fail')) throw unavailable(what);
    if (this.strikes('land late')) {
      later();
      throw unavailable(what);
    }
    const result = await act();
    if (mayRepeat && this.strikes('repeat')) later();
    await travel();
    if (this.strikes('fail after')) throw unavailable(what);
    return result;
  }

  /** Moves the clock from one waiter to the next, once all else has settled, until the work is done. */
  async run(work) {
    const [{ randomBytes }, { uptime }] = [crypto, process];
    // Ids decide the order of keys, and so of tasks.
    crypto.randomBytes = (count) =>
      Buffer.from(Array.from({ length: count }, () => this.below(256)));
    syncBuiltinESMExports();
    // Real time would decide when work gives way.
    process.uptime = () => 0;
    try {
      let isDone = false;
      this.spawn(() => work().then(() => (isDone = true)));
      for (;;) {
        await nextTurn();
        await nextTurn();
        if (this.failure) throw this.failure;
        if (isDone) return;
        const [nextMs] = this.clock.sleepsMs;
        if (nextMs === undefined) throw new Error('Everything waits, and nothing is due.');
        this.clock.advance(nextMs);
      }
    } finally {
      crypto.randomBytes = randomBytes;
      process.uptime = uptime;
      syncBuiltinESMExports();
    }
  }
}

const unavailable = (what) => new LogDogError('UNAVAILABLE', `Simulated trouble: ${what}.`);
