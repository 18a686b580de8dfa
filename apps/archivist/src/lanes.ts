import { Budget } from '@logdog/base';

const MIB = 1024 * 1024;

/**
 * A small log's time is nearly all waiting for commits, which many can share. Writing a large one's archive keeps a
 * core busy, and can take about 30 MB.
 */
const LANES = [
  { maxLogBytes: MIB / 4, atOnce: 32 },
  { maxLogBytes: 16 * MIB, atOnce: 4 },
  { maxLogBytes: Infinity, atOnce: 4 },
];

/** Limits how many archives are written at once. Logs wait only for others of about their own size. */
export class Lanes {
  private readonly lanes = LANES.map((lane) => ({ ...lane, turns: new Budget(lane.atOnce) }));

  inTurn(logBytes: number, write: () => Promise<void>): Promise<void> {
    const lane = this.lanes.find(({ maxLogBytes }) => logBytes < maxLogBytes);
    return lane ? lane.turns.spend(1, write) : write();
  }
}
