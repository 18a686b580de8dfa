import { asField, badField, LogDogError, quote } from '@logdog/base';
import { checkName, checkProject, splitPath, type StreamPath } from '@logdog/names';
import { baseUrl, type Environment, HttpError, nameRoute } from '@logdog/service';
import { PRPC_CODE_HEADER, REST_ROOT } from '@logdog/wire';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Gate } from '../access/gate.ts';
import { visitOf } from '../access/needs.ts';
import { sendBody } from '../encodings.ts';
import { type Route, templateOf } from './route.ts';

export const queryOf = (url: string) => new URLSearchParams(/\?.*/s.exec(url)?.[0]);

/**
 * Finds the route of a request under `/api/v1/`, and reads its parameters. Names hold slashes, which
 * no framework's router allows in the middle of a path. They may be escaped or not.
 */
export class RestRouter {
  constructor(
    private readonly routes: Route[],
    private readonly gate: Gate,
    private readonly environment: Pick<Environment, 'config' | 'clock'>,
  ) {}

  get names(): string[] {
    return this.routes.map((route) => `${route.method} ${REST_ROOT}${templateOf(route)}`);
  }

  async answer(
    wildcard: string,
    query: URLSearchParams,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<void> {
    const { config } = this.environment;
    const [kind = '', project, ...rest] = wildcard.split('/');
    const { prefix, name } = splitPath(rest.join('/'));
    const target =
      project === undefined
        ? 'nothing'
        : rest.length === 0
          ? 'project'
          : name === undefined
            ? 'run'
            : 'stream';
    const route = this.find(request.method, kind, target);
    nameRoute(request.raw, REST_ROOT + templateOf(route));

    const path: StreamPath = { project: project ?? '', prefix, name: name ?? '' };
    if (project !== undefined) asField('project', () => checkProject(project));
    if (rest.length > 0) asField('prefix', () => checkName(prefix, 'prefix'));
    if (name !== undefined) asField('name', () => checkName(name, 'stream name'));
    const [given, visit] = [this.read(route, query, request), visitOf(reply)];
    const json = await route.handle({
      path,
      given,
      caller: await this.gate.admit(visit, route.needs(path, given)),
      baseUrl: baseUrl(config, request.headers.host),
      signal: visit.signal,
      reply: reply.header(PRPC_CODE_HEADER, 0),
    });
    if (!json) return;
    reply.header('cache-control', 'no-store');
    await sendBody(reply, 'application/json', Buffer.from(`${JSON.stringify(json)}\n`));
  }

  private find(method: string, kind: string, target: Route['target']): Route {
    const ofKind = this.routes.filter((each) => each.kind === kind);
    const here = ofKind.filter((each) => each.target === target);
    const route = here.find((each) => each.method === (method === 'HEAD' ? 'GET' : method));
    if (route) return route;
    if (here.length > 0) {
      const allow = here
        .flatMap((each) => (each.method === 'GET' ? ['GET', 'HEAD'] : each.method))
        .join(', ');
      throw new HttpError(405, `This route does not take ${method}: use ${allow}.`, {
        headers: { allow: `${allow}, OPTIONS` },
      });
    }
    const forms = [...new Set(ofKind.map((each) => REST_ROOT + templateOf(each)))];
    throw new LogDogError(
      'NOT_FOUND',
      forms.length > 0
        ? `That path does not fit the route: write ${forms.join(' or ')}.`
        : `There is no route ${quote(`${REST_ROOT}/${kind}`)}: see ${REST_ROOT}/docs.`,
    );
  }

  private read(
    { parameters }: Route,
    query: URLSearchParams,
    { headers }: FastifyRequest,
  ): Record<string, unknown> {
    // A filter with a slip in its name would otherwise let everything through.
    const known = Object.keys(parameters).filter((name) => parameters[name]?.in === 'query');
    const stray = [...query.keys()].find((name) => !known.includes(name));
    if (stray !== undefined) {
      const mend = known.length > 0 ? `use ${known.join(', ')}` : 'this route has none';
      throw badField(stray, `There is no parameter ${quote(stray)}: ${mend}.`);
    }
    const nowMs = this.environment.clock.nowMs();
    return Object.fromEntries(
      Object.entries(parameters).map(([name, parameter]) => {
        const values =
          parameter.in === 'query'
            ? query.getAll(name)
            : [headers[name.toLowerCase()] ?? []].flat();
        return [name, asField(name, () => parameter.read(name, values, nowMs))];
      }),
    );
  }
}
