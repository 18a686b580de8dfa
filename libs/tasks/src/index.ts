export { Dispatcher, MAX_AHEAD_MS, type Result } from './dispatcher.ts';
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
export { isTaskName, type Task } from './task-rows.ts';
