export { TaskQueue } from './queue.ts';
export type { Attempt, TaskClass, TaskHandler, Tasks } from './task-class.ts';
