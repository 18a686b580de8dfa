export { CollectorModule } from './collector-module.ts';
