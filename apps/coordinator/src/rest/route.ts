import type { StreamPath } from '@logdog/names';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import type { Arrival } from '../methods/arrival.ts';
import type { Parameters, Values } from './parameters.ts';

/** What follows a route's kind in its URL. These are the same paths that the commands take. */
export const TARGETS = {
  nothing: '',
  project: '/{project}',
  run: '/{project}/{prefix}',
  stream: '/{project}/{prefix}/+/{name}',
};

export interface Exchange<Given> {
  /** The parts of the path that the route's target lacks are empty strings. */
  path: StreamPath;
  given: Given;
  /** The route passes this to the method that it calls. */
  arrival: Arrival;
  baseUrl: string;
  reply: FastifyReply;
}

/** Describes a request's body or an answer. A string in `content` is a media type other than JSON. */
export interface Content {
  description: string;
  content?: z.ZodType | string | string[];
  headers?: Record<string, string>;
}

/** One definition both runs a route and describes it in the OpenAPI document, so the two cannot disagree. */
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
  /** The route's answers, by HTTP status. Errors are the same for every route, and are not listed. */
  answers: Record<number, Content>;
  /** Returns the object to send as JSON, or undefined if the handler has sent the answer itself. */
  handle(exchange: Exchange<Values<P>>): Promise<object | undefined> | Promise<void>;
}

/** This function exists only so that `given` gets its type from `parameters`. */
export function route<P extends Parameters>(definition: Route<P>): Route {
  return definition;
}

export function templateOf({ kind, target }: Route): string {
  return `/${kind}${TARGETS[target]}`;
}
