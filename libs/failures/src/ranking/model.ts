import learned from './model.json' with { type: 'json' };
import type { Model } from './ranking.ts';

/** `npm run learn` writes model.json. docs/why.md credits the labelled logs that it is learned from. */
export const MODEL = learned as unknown as Model;
