export { startCollector } from './subscription.ts';
