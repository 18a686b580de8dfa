// Routes for the OpenAPI document, and for Swagger UI to try it with. The document lists none of these routes.

import { sendBody } from '@logdog/http';
import { readAsset } from '../pages/assets.ts';
import { openApiDocument } from './openapi.ts';
import type { Route } from './route.ts';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API · LogDog</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="swagger-ui.css">
<main id="api"><noscript>This page needs JavaScript. <a href="openapi.json">The document</a> does not.</noscript></main>
<script src="swagger-ui-bundle.js"></script>
<script src="docs.js"></script>
`;

/** Without `validatorUrl: null`, Swagger UI would send this server's address to swagger.io. */
const START = `SwaggerUIBundle({ url: 'openapi.json', dom_id: '#api', validatorUrl: null, deepLinking: true, tryItOutEnabled: true });\n`;

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; frame-ancestors 'none'";

export function docsRoutes(routes: Route[]): Route[] {
  const file = (
    kind: string,
    type: string,
    content: (baseUrl: string) => string | Promise<Buffer>,
  ): Route => ({
    ...{
      id: kind,
      method: 'GET',
      kind,
      target: 'nothing',
      group: '',
      summary: '',
      parameters: {},
      answers: {},
    },
    async handle({ reply, baseUrl }) {
      reply.header('content-security-policy', POLICY);
      await sendBody(reply, `${type}; charset=utf-8`, Buffer.from(await content(baseUrl)));
    },
  });
  return [
    file(
      'openapi.json',
      'application/json',
      (baseUrl) => `${JSON.stringify(openApiDocument(routes, baseUrl), null, 2)}\n`,
    ),
    file('docs', 'text/html', () => PAGE),
    file('docs.js', 'text/javascript', () => START),
    file('swagger-ui-bundle.js', 'text/javascript', () => readAsset('swagger-ui-bundle.js')),
    file('swagger-ui.css', 'text/css', () => readAsset('swagger-ui.css')),
  ];
}
