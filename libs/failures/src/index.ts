export { Explanations } from './explanations.ts';
export { GoodRuns } from './good-run.ts';
