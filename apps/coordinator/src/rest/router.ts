import { asField, badField, LogDogError, quote } from '@logdog/base';
import type { Config } from '@logdog/config';
import { HttpError, nameRoute, sendBody } from '@logdog/http';
import { checkName, checkProject, splitPath, type StreamPath } from '@logdog/names';
import { PRPC_CODE_HEADER, REST_ROOT } from '@logdog/wire';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Arrival, httpArrival, queryIn } from '../methods/arrival.ts';
import { isHeader, readParameter } from './parameters.ts';
import { type Exchange, type Route, templateOf } from './route.ts';

/** The arrival is made only when it is asked for. Its signal is slow to make, and the busiest route needs none. */
class HttpExchange<Given> implements Exchange<Given> {
  private known: Arrival | undefined;

  constructor(
    readonly path: StreamPath,
    readonly given: Given,
    readonly reply: FastifyReply,
    private readonly config: Config,
  ) {}

  get arrival(): Arrival {
    return (this.known ??= httpArrival(this.reply, this.config));
  }

  get baseUrl(): string {
    return this.arrival.baseUrl;
  }
}

/**
 * Finds the route of a request under `/api/v1/`, and reads its parameters. Names hold slashes, escaped or not,
 * which no framework's router allows in the middle of a path.
 */
export class RestRouter {
  constructor(
    private readonly routes: Route[],
    private readonly config: Config,
  ) {}

  get names(): string[] {
    return this.routes.map((route) => `${route.method} ${REST_ROOT}${templateOf(route)}`);
  }

  async answer(wildcard: string, reply: FastifyReply): Promise<void> {
    const { request } = reply;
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
    const given = this.read(route, request);
    const json = await route.handle(
      new HttpExchange(path, given, reply.header(PRPC_CODE_HEADER, 0), this.config),
    );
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

  private read({ parameters }: Route, { url, headers }: FastifyRequest): Record<string, unknown> {
    const query = queryIn(url);
    // Unknown parameters are refused, as a misspelt filter would otherwise let everything through.
    const known = Object.keys(parameters).filter((name) => !isHeader(name));
    const stray = [...query.keys()].find((name) => !known.includes(name));
    if (stray !== undefined) {
      const mend = known.length > 0 ? `use ${known.join(', ')}` : 'this route has none';
      throw badField(stray, `There is no parameter ${quote(stray)}: ${mend}.`);
    }
    return Object.fromEntries(
      Object.entries(parameters).map(([name, parameter]) => {
        const values = isHeader(name)
          ? [headers[name.toLowerCase()] ?? []].flat()
          : query.getAll(name);
        return [name, asField(name, () => readParameter(name, parameter, values))];
      }),
    );
  }
}
