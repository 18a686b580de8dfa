import { createContext, Script } from 'node:vm';

let guard: { script: Script; context: { work?: () => unknown } } | undefined;

/** Returns undefined if the work takes over `limitMs`. Only a script's time-out can stop a regex on its own thread. */
export function withinMs<T>(limitMs: number, work: () => T): T | undefined {
  guard ??= { script: new Script('work()'), context: createContext() };
  guard.context.work = work;
  try {
    return guard.script.runInContext(guard.context, { timeout: limitMs }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    guard.context.work = undefined;
  }
}
