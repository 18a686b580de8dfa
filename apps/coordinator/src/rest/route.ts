import type { StreamPath } from '@logdog/names';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import type { Arrival } from '../methods/arrival.ts';
import type { Parameters, Values } from './parameters.ts';

/** What follows a route's kind in its path: the same path that the commands take. */
export const TARGETS = {
  nothing: '',
  project: '/{project}',
  run: '/{project}/{prefix}',
  stream: '/{project}/{prefix}/+/{name}',
};

export interface Exchange<Given> {
  /** The parts that the route's target lacks are empty. */
  path: StreamPath;
  given: Given;
  /** To be passed to the method that the route calls. */
  arrival: Arrival;
  baseUrl: string;
  reply: FastifyReply;
}

/** A body, or an answer. A string is the media type of one that is not JSON. */
export interface Content {
  description: string;
  content?: z.ZodType | string | string[];
  headers?: Record<string, string>;
}

/** A route as the server runs it and as the OpenAPI document describes it, so the two cannot part. */
export interface Route<P extends Parameters = Parameters> {
  id: string;
  method: 'GET' | 'PUT' | 'POST' | 'PATCH' | 'DELETE';
  /** The segment after `/api/v1/`. */
  kind: string;
  target: keyof typeof TARGETS;
  group: string;
  summary: string;
  description?: string;
  parameters: P;
  body?: Content;
  /** By status. Errors are alike everywhere, and need no mention. */
  answers: Record<number, Content>;
  /** What it returns is sent as JSON. If that is nothing, it has answered by itself. */
  handle(exchange: Exchange<Values<P>>): Promise<object | undefined> | Promise<void>;
}

/** Only so that `given` gets its type from `parameters`. */
export function route<P extends Parameters>(definition: Route<P>): Route {
  return definition;
}

export function templateOf({ kind, target }: Route): string {
  return `/${kind}${TARGETS[target]}`;
}
