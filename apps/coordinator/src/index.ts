export { CoordinatorModule } from './coordinator-module.ts';
