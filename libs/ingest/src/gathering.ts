import { randomInt } from 'node:crypto';

/** This leaves a gathered line time to be on disk within a second. */
const GATHER_MS = { least: 720, most: 880 };
const SLOT_MS = 40;

/**
 * Returns how long a run that nobody is watching may gather output for, after a bundle that arrived at the given time.
 * The next one is to come at the start of a slot, so that several share a write. The slot is picked at random, or the
 * builds of a matrix, which start together, would all send in the same moment.
 */
export function gatherMsAfter(arrivalMs: number): number {
  const soonestMs = arrivalMs + randomInt(GATHER_MS.least, GATHER_MS.most - SLOT_MS);
  return Math.floor(Math.ceil(soonestMs / SLOT_MS) * SLOT_MS - arrivalMs);
}
