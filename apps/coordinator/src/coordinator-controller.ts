import { hasCode } from '@logdog/base';
import {
  basePath,
  baseUrl,
  type Environment,
  ENVIRONMENT,
  Guarded,
  HttpError,
  Outflow,
} from '@logdog/service';
import { PRPC_CODE_HEADER, REST_ROOT } from '@logdog/wire';
import { All, Controller, Get, Inject, Param, Post, Redirect, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Gate } from './access/gate.ts';
import { toBrowse, visitOf } from './access/needs.ts';
import { readAsset } from './assets.ts';
import { sendBody } from './encodings.ts';
import { oldViewerTarget, parseLogsRequest } from './pages/logs-request.ts';
import { LogsSite } from './pages/logs-site.ts';
import { sendViewer, sendViewerFile } from './pages/viewer-page.ts';
import { queryOf, RestRouter } from './rest/router.ts';
import { PrpcServer } from './rpc/prpc-server.ts';
import { grantLuciToken } from './writing/luci-token.ts';

@Controller()
export class CoordinatorController {
  constructor(
    @Inject(RestRouter) private readonly rest: RestRouter,
    @Inject(PrpcServer) private readonly prpc: PrpcServer,
    @Inject(LogsSite) private readonly site: LogsSite,
    @Inject(Gate) private readonly gate: Gate,
    @Inject(ENVIRONMENT)
    private readonly environment: Pick<Environment, 'config' | 'clock'>,
  ) {}

  @All(`${REST_ROOT}/*`)
  @Guarded('gate')
  api(
    @Param('*') path: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    if (path === '') return this.toApiPage(reply);
    return this.rest.answer(path, queryOf(request.url), request, reply);
  }

  @Get(['api', REST_ROOT])
  @Guarded('open')
  async toApiPage(@Res() reply: FastifyReply): Promise<void> {
    await reply.redirect(`${basePath(this.environment.config)}${REST_ROOT}/docs`, 302);
  }

  @Post('prpc/*')
  @Guarded('gate')
  async call(
    @Param('*') method: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { type, body } = await this.prpc.call(method, request.raw, visitOf(reply));
    await sendBody(reply.status(200).header(PRPC_CODE_HEADER, 0), type, body);
  }

  @Get('prpc/*')
  @Guarded('open')
  callByGet(): never {
    throw new HttpError(405, 'A pRPC method cannot be fetched: call it with POST.', {
      headers: { allow: 'POST' },
    });
  }

  @Post('rpc/LuciLocalAuthService.GetOAuthToken')
  @Guarded('open')
  async luciToken(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    await reply.status(200).send(await grantLuciToken(request.raw, this.environment.clock.nowMs()));
  }

  /** It is told where it came from, so that it needs no `--host`. */
  @Get('butler.mjs')
  @Guarded('open')
  async butler(@Req() { headers }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    // It goes last, as a shell must find the launcher at the top. See butler-commands.ts.
    const home = `function homeServer() { return ${JSON.stringify(baseUrl(this.environment.config, headers.host))}; }\n`;
    const body = Buffer.concat([await readAsset('butler.mjs'), Buffer.from(home)]);
    await sendBody(
      reply.header('cache-control', 'no-cache'),
      'text/javascript; charset=utf-8',
      body,
    );
  }

  @Get('logs/*')
  @Guarded('gate')
  async logs(
    @Param('*') path: string,
    @Req() { url, headers }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { config } = this.environment;
    const request = parseLogsRequest(path, queryOf(url), headers);
    if (request.format === 'viewer') return sendViewer(config, new Outflow(reply.raw));
    try {
      const caller = await this.gate.admit(visitOf(reply), toBrowse(request.path));
      await this.site.answer({ ...request, caller }, new Outflow(reply.raw));
    } catch (error) {
      if (!hasCode(error, 'UNAUTHENTICATED') || !headers.accept?.includes('text/html')) throw error;
      await reply.redirect(`${basePath(config)}/auth/?next=${encodeURIComponent(url)}`, 303);
    }
  }

  @Get(['static/viewer.js', 'static/viewer.css'])
  @Guarded('open')
  viewerFile(@Req() { url }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return sendViewerFile(
      url.includes('/viewer.css') ? 'viewer.css' : 'viewer.js',
      queryOf(url).get('v'),
      reply,
    );
  }

  @Get(['v', 'v/*'])
  @Guarded('open')
  @Redirect()
  oldViewer(@Req() { url }: FastifyRequest): { url: string } {
    return { url: `${basePath(this.environment.config)}/logs/${oldViewerTarget(queryOf(url))}` };
  }

  @Get(['', 'logs'])
  @Guarded('open')
  @Redirect()
  home(): { url: string } {
    return { url: `${basePath(this.environment.config)}/logs/` };
  }
}
