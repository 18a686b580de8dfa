import type { CloudSettings } from '@logdog/config';
import type { Resource, Resources } from '@logdog/gcp';
import { SERVICE_HEADER } from '@logdog/http';

const TIMEOUT_MS = 3000;

/** This is not counted as a fault: the service may not have started yet, or be out of this machine's reach. */
export class NotAnswering extends Error {}

function get(url: string): Promise<Response | undefined> {
  return fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => undefined);
}

/** Returns checks for the two URLs that tasks are pushed to and, with an emulator, for the issuer of its tokens. */
export function urlResources(settings: CloudSettings): Resources[] {
  const about = { setting: 'cloud', backend: settings.tasks() };
  const resources = Object.entries(settings.pushUrls()).map(([kind, name]): Resource => ({
    ...about,
    kind,
    name,
    async inspect() {
      const found = (await get(`${name}/healthz`))?.headers.get(SERVICE_HEADER);
      if (!found)
        throw new NotAnswering(`No ${kind} answers there: start one, or mend cloud.${kind}Url.`);
      return found === kind
        ? []
        : [`What answers there is logdog ${found}: mend cloud.${kind}Url.`];
    },
  }));
  const { issuer, jwksUrl } = settings.pushers();
  if ('emulator' in about.backend.access) {
    const mend = 'It serves no keys, so every push would be refused: mend cloud.tasks.issuer.';
    const inspect = async () => ((await get(jwksUrl))?.ok ? [] : [mend]);
    resources.push({ ...about, kind: 'issuer', name: issuer, inspect });
  }
  return resources.map((resource) => ({ resources: [resource] }));
}
