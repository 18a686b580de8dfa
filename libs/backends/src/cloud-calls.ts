import { CloudSettings } from '@logdog/config';
import { CloudLogging } from '@logdog/gcp';
import type { LogSink } from '@logdog/storage';
import type { BackendContext } from './backend.ts';

/** Returns the options that make a Google Cloud client count its calls in the server's metrics. */
export function callReporting({ clock, metrics }: BackendContext) {
  const calls = metrics.counter(
    'logdog_cloud_calls_total',
    "Attempts at calls to Google's services.",
    'service',
    'method',
    'status',
  );
  return {
    clock,
    onCall: (service: string, method: string, status: string) =>
      calls.inc({ service, method, status }),
  };
}

/** Opens Cloud Logging, with any backend. Returns undefined if no project asks for its streams to be exported. */
export function openLogSink(context: BackendContext): LogSink | undefined {
  const logging = new CloudSettings(context.config).logging();
  return logging && context.opened.keep(new CloudLogging(logging.access, callReporting(context)));
}
