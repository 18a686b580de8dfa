// `logdog doctor`, and `logdog setup`, which is the same but creates what is missing.

import { CLOUD_QUEUES } from '@logdog/backends';
import { align, counted, printLines, tell } from '@logdog/base';
import { EXPORT_TOPIC } from '@logdog/catalog';
import { CloudSettings } from '@logdog/config';
import {
  bigtableResources,
  datastoreResources,
  explain,
  exportResources,
  hasStatus,
  pubSubResources,
  queueResources,
  type Resource,
  type Resources,
  storageResources,
} from '@logdog/gcp';
import { type ConfigFlags, configure } from './configure.ts';
import { NotAnswering, urlResources } from './examine-urls.ts';

interface Finding {
  state: 'ok' | 'created' | 'missing' | 'wrong' | 'failed' | 'silent';
  resource: Pick<Resource, 'kind' | 'name'>;
  advice: string[];
}

async function examineOne(resource: Resource, mayCreate: boolean): Promise<Finding> {
  try {
    let advice = await resource.inspect();
    if (!advice && mayCreate && resource.create) {
      try {
        await resource.create();
        return { state: 'created', resource, advice: [] };
      } catch (error) {
        // Another setup may have got there first.
        advice = hasStatus(error, 'ALREADY_EXISTS') ? await resource.inspect() : undefined;
        if (!advice) throw error;
      }
    }
    if (!advice) return { state: 'missing', resource, advice: [] };
    return { state: advice.length > 0 ? 'wrong' : 'ok', resource, advice };
  } catch (error) {
    if (error instanceof NotAnswering)
      return { state: 'silent', resource, advice: [error.message] };
    return { state: 'failed', resource, advice: [explain(resource, error)] };
  }
}

async function examineAll(groups: Resources[], mayCreate: boolean): Promise<Finding[]> {
  const examining = groups.map(async ({ resources, close }) => {
    // The order matters, as a subscription needs its topic. A service that is down is waited for only once.
    const found: Finding[] = [];
    for (const resource of resources) {
      const isDown = found.length > 0 && found.every(({ state }) => state === 'failed');
      found.push(
        isDown ? { state: 'failed', resource, advice: [] } : await examineOne(resource, mayCreate),
      );
    }
    await close?.();
    return found;
  });
  return (await Promise.all(examining)).flat();
}

/** Returns the exit code. */
export async function examine(flags: ConfigFlags, { mayCreate }: { mayCreate: boolean }) {
  const settings = new CloudSettings((await configure(flags)).config);
  const logging = settings.logging();
  const groups = [
    pubSubResources(settings.pubsub(), [EXPORT_TOPIC]),
    bigtableResources(settings.bigtable()),
    datastoreResources(settings.datastore()),
    storageResources(settings.storage()),
    queueResources(settings.tasks(), CLOUD_QUEUES),
  ];
  // Setup builds these checks too, without running them, so that it refuses any config that the services would.
  const urls = urlResources(settings);
  if (!mayCreate && logging) groups.push(exportResources(logging.access, logging.destinations));

  const findings = await examineAll(groups, mayCreate);
  // The URLs are checked last, as loading Google's libraries blocks the thread and would use up their timeout.
  if (!mayCreate) findings.push(...(await examineAll(urls, mayCreate)));

  const rows = align(findings.map(({ state, resource }) => [state, resource.kind, resource.name]));
  await printLines(
    findings.flatMap(({ advice }, at) => [rows[at] ?? '', ...advice.map((line) => `  ${line}`)]),
  );
  const bad = findings.filter(({ state }) => ['missing', 'wrong', 'failed'].includes(state));
  if (bad.length > 0) {
    const isMissing = bad.some(({ state }) => state === 'missing');
    const mend = isMissing ? 'logdog setup creates what is missing' : 'see above';
    tell(`${counted(bad.length, 'thing')} to mend: ${mend}.`);
    return 1;
  }
  const isSilent = findings.some(({ state }) => state === 'silent');
  tell(`Everything is in place${isSilent ? ', but not every service answers' : ''}.`);
  return 0;
}
