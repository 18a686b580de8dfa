import { type Clock, LogDogError, quote } from '@logdog/base';
import type { Readiness } from '@logdog/telemetry';
import { decodeSent, encode, type Method, METHODS } from '@logdog/wire';
import { describeServices } from '@logdog/wire/transcode';
import type { Arrival } from '../methods/arrival.ts';
import type { Methods, RpcMethods } from '../methods/methods.ts';
import { healthMethods } from './health.ts';

export type Handler =
  | { unary: (request: Buffer, arrival: Arrival) => Promise<Buffer> }
  | { streaming: (request: Buffer, arrival: Arrival) => AsyncIterable<Buffer> };

type AnyMethod = (request: unknown, arrival: Arrival) => Promise<unknown>;

/** Every RPC by its full name, from encoded request to encoded answer. pRPC and gRPC both serve this table. */
export class RpcTable {
  readonly handlers = new Map<string, Handler>();

  constructor(methods: Methods, readiness: Readiness, clock: Clock) {
    this.handlers.set('discovery.Discovery/Describe', {
      unary: async () => describeServices(this.services),
    });
    const served: RpcMethods = {
      ...healthMethods(() => this.services, readiness, clock),
      ...methods,
    };
    const rpcs: Partial<Record<string, Method<unknown, never, unknown, never>>> = METHODS;
    for (const [key, call] of Object.entries(served)) {
      const rpc = rpcs[key];
      if (rpc) this.handlers.set(rpc.name, handlerOf(rpc, call as AnyMethod));
    }
  }

  get services(): string[] {
    return [...new Set([...this.handlers.keys()].map((name) => name.replace(/\/.*/, '')))];
  }

  get(name: string): Handler {
    const handler = this.handlers.get(name);
    if (handler) return handler;
    const ofService = [...this.handlers.keys()].filter((each) =>
      each.startsWith(name.replace(/\/.*|$/s, '/')),
    );
    const mend =
      ofService.length > 0
        ? `call ${ofService.join(', ')}`
        : `call one of ${this.services.join(', ')}`;
    throw new LogDogError('UNIMPLEMENTED', `There is no method ${quote(name)}: ${mend}.`);
  }
}

function handlerOf(
  { request, response, isStreaming }: Method<unknown, never, unknown, never>,
  call: AnyMethod,
): Handler {
  const ask = async (bytes: Buffer, arrival: Arrival) => call(decodeSent(request, bytes), arrival);
  const encoded = (answer: unknown = Buffer.alloc(0)) =>
    Buffer.isBuffer(answer) ? answer : encode(response, answer as never);
  if (!isStreaming) return { unary: async (bytes, arrival) => encoded(await ask(bytes, arrival)) };
  return {
    async *streaming(bytes, arrival) {
      for await (const answer of (await ask(bytes, arrival)) as AsyncIterable<unknown>)
        yield encoded(answer);
    },
  };
}
