export { startTaskServer } from './task-server.ts';
