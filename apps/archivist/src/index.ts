export { startArchivist } from './task-handlers.ts';
