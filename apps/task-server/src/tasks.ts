import { validateHeaderName, validateHeaderValue } from 'node:http';
import { invalidArgument, LogDogError, quote } from '@logdog/base';
import { isTaskName, MAX_AHEAD_MS, type Task } from '@logdog/tasks';
import { encode, logdog } from '@logdog/wire';
import { fromMs, pageSize, parseName, toMs, v2 } from './api.ts';
import { DEFAULT_DEADLINE_MS, type PusherOptions } from './pusher.ts';
import type { Queues } from './queues.ts';

const { CloudTask } = logdog.store;
const { BASIC, FULL } = v2.Task.View;
const { POST, PUT, PATCH } = v2.HttpMethod;

const MAX_TASK_BYTES = 1024 * 1024;
/** Below the 4 MiB that gRPC clients accept by default. */
const MAX_PAGE_BYTES = 2 * 1024 * 1024;

type View = v2.CreateTaskRequest['responseView'];

/** Implements the task methods of Cloud Tasks. A task that has used all its attempts is treated as deleted. */
export class CloudTasks {
  constructor(
    private readonly queues: Queues,
    private readonly options: Pick<PusherOptions, 'clock' | 'appEngineHost'>,
  ) {}

  async create({ parent, task, responseView }: v2.CreateTaskRequest): Promise<v2.Task> {
    const { queue } = this.queues.runner(parent);
    const named = task?.name ? parseName('task', task.name) : undefined;
    if (named && named.parent !== parent) {
      throw invalidArgument(
        `The task ${quote(task?.name ?? '')} is not in ${quote(parent)}: make the two agree.`,
      );
    }
    const nowMs = this.options.clock.nowMs();
    const etaMs = Math.max(nowMs, toMs(task?.scheduleTime) ?? 0);
    if (etaMs > nowMs + MAX_AHEAD_MS)
      throw invalidArgument('The schedule_time is over 30 days ahead: bring it closer.');

    const bytes = v2.Task.encode(this.checked(task ?? {})).finish();
    if (bytes.length > MAX_TASK_BYTES)
      throw invalidArgument(`The task is ${bytes.length} bytes: keep it to ${MAX_TASK_BYTES}.`);
    const [added] = await queue.add([
      { name: named?.id, etaMs, payload: encode(CloudTask, { task: bytes }) },
    ]);
    if (added instanceof Error || !added) throw added ?? new Error('The queue gave no result.');
    return toTask(added, responseView);
  }

  async get({ name, responseView }: v2.GetTaskRequest): Promise<v2.Task> {
    return toTask((await this.find(name)).task, responseView);
  }

  async list(request: v2.ListTasksRequest): Promise<v2.IListTasksResponse> {
    const { parent, pageToken, responseView } = request;
    if (pageToken && !isTaskName(pageToken))
      throw invalidArgument('The page_token is not ours: pass that of the page before.');
    const tasks: v2.Task[] = [];
    let [last, bytes] = ['', 0];
    for await (const task of this.queues.runner(parent).queue.list(pageToken)) {
      if (task.failed) continue;
      if (tasks.length === pageSize(request.pageSize) || bytes > MAX_PAGE_BYTES)
        return { tasks, nextPageToken: last };
      tasks.push(toTask(task, responseView));
      [last, bytes] = [task.name, bytes + task.payload.length];
    }
    return { tasks };
  }

  async delete(name: string): Promise<void> {
    const { runner, task } = await this.find(name);
    await runner.queue.delete([task.name]);
  }

  /** Starts a task now, despite its schedule, the queue's limits or a pause. Does not wait for it to finish. */
  async run({ name, responseView }: v2.RunTaskRequest): Promise<v2.Task> {
    const { runner, task } = await this.find(name);
    const attempt = await runner.startNow(task.name);
    if (attempt) return toTask(attempt.task, responseView);
    throw new LogDogError('FAILED_PRECONDITION', `The task ${quote(name)} is running: let it end.`);
  }

  private async find(name: string) {
    const { parent, id } = parseName('task', name);
    const runner = this.queues.runner(parent);
    const task = await runner.queue.get(id);
    if (task && !task.failed) return { runner, task };
    throw new LogDogError(
      'NOT_FOUND',
      `There is no task ${quote(name)}: it has run, or was never made.`,
    );
  }

  /** Validates a new task, and returns only the fields that a caller may set. */
  private checked({ httpRequest, appEngineHttpRequest, dispatchDeadline }: v2.ITask): v2.ITask {
    const target = httpRequest ?? appEngineHttpRequest;
    if (!target)
      throw invalidArgument(
        'The task has no target: give http_request or app_engine_http_request.',
      );
    const url = httpRequest?.url ?? '';
    if (httpRequest && !(/^https?:\/\//.test(url) && URL.canParse(url)))
      throw invalidArgument(
        `The url ${quote(url)} is not valid: start it with http:// or https://.`,
      );
    if (httpRequest?.oidcToken && !httpRequest.oidcToken.serviceAccountEmail)
      throw invalidArgument('The oidc_token has no account: give service_account_email.');
    if (!httpRequest && !/^(\/\S*)?$/.test(appEngineHttpRequest?.relativeUri ?? '')) {
      throw invalidArgument(
        'The relative_uri is not valid: start it with /, and leave out spaces.',
      );
    }
    if (!httpRequest && !this.options.appEngineHost) {
      const message =
        'An App Engine task has nowhere to go: start this server with APP_ENGINE_EMULATOR_HOST set.';
      throw new LogDogError('FAILED_PRECONDITION', message);
    }

    if (!target.httpMethod) target.httpMethod = POST;
    const method = Number(target.httpMethod);
    if (!(method in v2.HttpMethod))
      throw invalidArgument(`The http_method ${method} is unknown: use POST, GET or the like.`);
    if (target.body?.length && ![POST, PUT, PATCH].some((each) => each === target.httpMethod)) {
      throw invalidArgument(
        'The task has a body, which its method cannot carry: use POST, PUT or PATCH.',
      );
    }
    for (const [name, value] of Object.entries(target.headers ?? {})) {
      try {
        validateHeaderName(name);
        validateHeaderValue(name, value);
      } catch {
        throw invalidArgument(
          `The header ${quote(name)} has a character that HTTP forbids: take it out.`,
        );
      }
    }
    const deadlineMs = toMs(dispatchDeadline) ?? DEFAULT_DEADLINE_MS;
    const mostMs = httpRequest ? 1_800_000 : 86_415_000;
    if (deadlineMs < 15_000 || deadlineMs > mostMs) {
      throw invalidArgument(
        `The dispatch_deadline is ${deadlineMs / 1000} s: keep it from 15 to ${mostMs / 1000}.`,
      );
    }
    return {
      ...(httpRequest ? { httpRequest } : { appEngineHttpRequest }),
      dispatchDeadline: fromMs(deadlineMs),
    };
  }
}

function toTask(stored: Task, view: View): v2.Task {
  const task = v2.Task.decode(CloudTask.decode(stored.payload).task);
  task.name = `${stored.queue}/tasks/${stored.name}`;
  task.scheduleTime = fromMs(stored.etaMs);
  task.createTime = fromMs(stored.createdMs - (stored.createdMs % 1000));
  task.dispatchCount = stored.attempts;
  if (stored.attempts > 0) task.firstAttempt = { dispatchTime: fromMs(stored.firstAttemptMs) };
  task.view = view === FULL ? FULL : BASIC;
  // A body may be large or private, so only the FULL view includes it.
  if (view !== FULL) delete (task.httpRequest ?? task.appEngineHttpRequest)?.body;
  return task;
}
