import { PROBLEM_MEDIA_TYPE, REST_ROOT } from '@logdog/wire';
import { z } from 'zod';
import { isHeader, isList, NAME_SCHEMA } from './parameters.ts';
import { type Content, type Route, TARGETS, templateOf } from './route.ts';
import { NAMED, Problem } from './shapes.ts';

const INTRODUCTION = `A **project** holds **runs**, each named by a prefix, and a run holds **streams**.
A route is a kind of thing, and then the path that the \`logdog\` command takes, as in
\`/lines/web/ci/1234/+/stdout\`. The slashes in a prefix or a name may be escaped or not.

Errors are RFC 9457 problems. A parameter that a route does not know is refused.`;

const name = { type: 'string', ...NAME_SCHEMA };
const PATH_PARAMETERS = [
  { name: 'project', schema: { type: 'string', pattern: '^[a-z][a-z0-9_-]*$' }, example: 'web' },
  {
    name: 'prefix',
    schema: name,
    example: 'ci/1234',
    description: "The run's name. It may have slashes.",
  },
  {
    name: 'name',
    schema: name,
    example: 'stdout',
    description: "The stream's name. It may have slashes.",
  },
];

const refTo = (id: string) => `#/components/schemas/${id}`;
const schemaRef = (schema: z.ZodType) => ({ $ref: refTo(NAMED.get(schema)?.id ?? '') });
const mapValues = <A, B>(record: Record<string, A>, map: (value: A) => B) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

function describe({ description, content, headers }: Content) {
  const mediaTypes =
    content instanceof z.ZodType
      ? { 'application/json': { schema: schemaRef(content) } }
      : content &&
        Object.fromEntries(
          [content]
            .flat()
            .map((type) => [
              type,
              type === 'text/event-stream' ? {} : { schema: { type: 'string', format: 'binary' } },
            ]),
        );
  return {
    description,
    content: mediaTypes,
    headers:
      headers && mapValues(headers, (text) => ({ description: text, schema: { type: 'string' } })),
  };
}

function describeParameter(name: string, parameter: z.ZodType) {
  const { description, ...schema } = z.toJSONSchema(parameter, { io: 'input' });
  return {
    name,
    in: isHeader(name) ? 'header' : 'query',
    description,
    required: !(parameter instanceof z.ZodOptional || isList(parameter)) || undefined,
    schema: { ...schema, $schema: undefined },
  };
}

function operationOf(route: Route) {
  const { id, target, group, summary, description, parameters, body, answers } = route;
  const problem = { $ref: '#/components/responses/Problem' };
  return {
    operationId: id,
    tags: [group],
    summary,
    description,
    parameters: [
      ...PATH_PARAMETERS.filter((each) => TARGETS[target].includes(`{${each.name}}`)).map(
        (each) => ({ ...each, in: 'path', required: true }),
      ),
      ...Object.entries(parameters).map(([key, each]) => describeParameter(key, each)),
    ],
    requestBody: body && { ...describe(body), required: true },
    responses: { ...mapValues(answers, describe), '4XX': problem, '5XX': problem },
  };
}

/** The OpenAPI document of some routes. */
export function openApiDocument(routes: Route[], baseUrl: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes)
    (paths[templateOf(route)] ??= {})[route.method.toLowerCase()] = operationOf(route);
  // As input, so that an object is not closed to the keys that a later version adds.
  const { schemas } = z.toJSONSchema(NAMED, { uri: refTo, io: 'input' });
  return {
    openapi: '3.1.0',
    info: { title: 'LogDog', version: '1', description: INTRODUCTION },
    servers: [{ url: baseUrl + REST_ROOT }],
    tags: [...new Set(routes.map(({ group }) => group))]
      .sort((a, b) => Number(a === 'Upkeep') - Number(b === 'Upkeep'))
      .map((group) => ({ name: group })),
    paths,
    // A server with no access rules needs none, and nor does a project that is open to anyone.
    security: [{}, { token: [] }],
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: mapValues(schemas, (schema) => ({ ...schema, $id: undefined, $schema: undefined })),
      responses: {
        Problem: {
          description: 'What went wrong, and the mend.',
          content: { [PROBLEM_MEDIA_TYPE]: { schema: schemaRef(Problem) } },
        },
      },
    },
  };
}
