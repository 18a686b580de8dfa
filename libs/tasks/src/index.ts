export { Dispatcher, type Result } from './dispatcher.ts';
export { describeTask, LocalTasks } from './local-tasks.ts';
export { type Failure, Queue } from './queue.ts';
export { retryOptions } from './retry.ts';
export { type QueueSettings, Runner } from './runner.ts';
export {
  type ExecutionInfo,
  FatalTaskError,
  IgnoreTask,
  type TaskClass,
  type TaskHandler,
  type Tasks,
} from './task-class.ts';
export type { Task } from './task-rows.ts';
