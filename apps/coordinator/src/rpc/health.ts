import { type Clock, LogDogError, quote } from '@logdog/base';
import type { Readiness } from '@logdog/telemetry';
import { grpc } from '@logdog/wire';
import type { RpcMethods } from '../methods/methods.ts';

const { SERVING, NOT_SERVING, SERVICE_UNKNOWN } = grpc.health.v1.HealthCheckResponse.ServingStatus;

const WATCH_EVERY_MS = 5000;

/** gRPC's health service. It reveals nothing about any log, so anyone may call it. */
export function healthMethods(
  services: () => string[],
  readiness: Readiness,
  clock: Clock,
): Pick<RpcMethods, 'checkHealth' | 'watchHealth'> {
  const statusOf = async (service: string) => {
    if (service && !services().includes(service)) return SERVICE_UNKNOWN;
    return (await readiness.check()).isReady ? SERVING : NOT_SERVING;
  };
  async function* changes(service: string, signal: AbortSignal) {
    for (let last; !signal.aborted; await clock.sleep(WATCH_EVERY_MS, signal)) {
      const status = await statusOf(service);
      if (status !== last) yield { status };
      last = status;
    }
    yield { status: NOT_SERVING };
  }
  return {
    async checkHealth({ service }) {
      const status = await statusOf(service);
      if (status !== SERVICE_UNKNOWN) return { status };
      const message = `There is no service ${quote(service)}: leave it empty, for the whole server.`;
      throw new LogDogError('NOT_FOUND', message);
    },
    watchHealth: async ({ service }, { signal }) => changes(service, signal),
  };
}
