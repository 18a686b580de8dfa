import { type Clock, hasCode, messageOf } from '@logdog/base';
import { basePath, baseUrl, type Config } from '@logdog/config';
import { Guarded, HttpError, PARTS, sendBody, StreamedAnswer } from '@logdog/http';
import { PRPC_CODE_HEADER, REST_ROOT } from '@logdog/wire';
import { All, Controller, Get, Inject, Param, Post, Redirect, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { grantLuciToken } from './luci-token.ts';
import { credentialsIn, httpArrival, queryIn } from './methods/arrival.ts';
import { AccountPage } from './pages/account-page.ts';
import { readAsset } from './pages/assets.ts';
import { oldViewerTarget, parseLogsRequest } from './pages/logs-request.ts';
import type { LogsSite } from './pages/logs-site.ts';
import { authUrl, safeNextPage } from './pages/next-page.ts';
import { sendViewerFile } from './pages/viewer-page.ts';
import type { RestRouter } from './rest/router.ts';
import { callOverPrpc } from './rpc/prpc-server.ts';
import type { RpcTable } from './rpc/rpc-table.ts';

@Controller()
export class CoordinatorController {
  constructor(
    @Inject(PARTS)
    private readonly parts: {
      rest: RestRouter;
      rpc: RpcTable;
      site: LogsSite;
      config: Config;
      clock: Clock;
    },
  ) {}

  @All(`${REST_ROOT}/*`)
  @Guarded('gate')
  api(@Param('*') path: string, @Res() reply: FastifyReply): Promise<void> {
    if (path === '') return this.toApiPage(reply);
    return this.parts.rest.answer(path, reply);
  }

  @Get(['api', REST_ROOT])
  @Guarded('open')
  async toApiPage(@Res() reply: FastifyReply): Promise<void> {
    await reply.redirect(`${basePath(this.parts.config)}${REST_ROOT}/docs`, 302);
  }

  @Post('prpc/*')
  @Guarded('gate')
  async call(@Param('*') method: string, @Res() reply: FastifyReply): Promise<void> {
    const { rpc, config } = this.parts;
    const { type, body } = await callOverPrpc(
      rpc,
      method,
      reply.request.raw,
      httpArrival(reply, config),
    );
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
    await reply.status(200).send(await grantLuciToken(request.raw, this.parts.clock.nowMs()));
  }

  /** Serves the one-file butler with this server's URL added, so that it needs no `--host`. */
  @Get('butler.mjs')
  @Guarded('open')
  async butler(@Req() { headers }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    // The function goes last, as a shell must find the launcher at the top. butler-commands.ts calls it.
    const home = `function homeServer() { return ${JSON.stringify(baseUrl(this.parts.config, headers.host))}; }\n`;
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
    const { config } = this.parts;
    const request = parseLogsRequest(path, queryIn(url), headers);
    try {
      await this.parts.site.answer(
        request,
        httpArrival(reply, config),
        new StreamedAnswer(reply.raw),
      );
    } catch (error) {
      if (!config.access || !headers.accept?.includes('text/html')) throw error;
      const next = safeNextPage(url);
      if (hasCode(error, 'UNAUTHENTICATED'))
        await reply.redirect(authUrl(basePath(config), '', next, 'resume'), 303);
      else if (hasCode(error, 'PERMISSION_DENIED') && credentialsIn(headers, config).session)
        await new AccountPage(reply.status(403), config, next).sendRefusal(messageOf(error));
      else throw error;
    }
  }

  @Get(['static/viewer.js', 'static/viewer.css'])
  @Guarded('open')
  viewerFile(@Req() { url }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return sendViewerFile(
      url.includes('/viewer.css') ? 'viewer.css' : 'viewer.js',
      queryIn(url).get('v'),
      reply,
    );
  }

  @Get(['v', 'v/*'])
  @Guarded('open')
  @Redirect()
  oldViewer(@Req() { url }: FastifyRequest): { url: string } {
    return { url: `${basePath(this.parts.config)}/logs/${oldViewerTarget(queryIn(url))}` };
  }

  @Get(['', 'logs'])
  @Guarded('open')
  @Redirect()
  home(): { url: string } {
    return { url: `${basePath(this.parts.config)}/logs/` };
  }
}
