import { createInterface } from 'node:readline';
import { invalidArgument, parseMoment, printable, printLines, quote, tell } from '@logdog/base';
import { Connection, type HostFlag, pages, saveToken } from '@logdog/client';
import { newToken, tokenHash, tokenId } from '@logdog/names';
import { isoTime, logdog, METHODS, toDuration } from '@logdog/wire';
import { printTable } from './table.ts';

interface CreateFlags extends HostFlag {
  role?: string[];
  project?: string[];
  allProjects?: boolean;
  realm?: string;
  expires?: string;
  offline?: boolean;
}

const describe = ({ role, project, realm }: logdog.Grant) =>
  `${role} of ${project || 'every project'}${realm && `:${realm}`}`;

export async function createToken(name: string | undefined, flags: CreateFlags): Promise<void> {
  if (flags.offline) {
    const { token } = newToken();
    await printLines([token]);
    return tell(`List it in the config as sha256:${tokenHash(token)}`);
  }
  const {
    role: roles,
    project: projects = flags.allProjects ? [''] : undefined,
    realm,
    expires,
  } = flags;
  if (!name || !roles || !projects || flags.project?.includes(''))
    throw invalidArgument(
      'A token needs a name, a --role, and a --project or --all-projects: give each.',
    );
  const grants = projects.flatMap((project) =>
    roles.map((role) => new logdog.Grant({ role, project, realm })),
  );
  const lifetime = expires === undefined ? undefined : toDuration(1000 * lifeMsOf(expires));
  const { token, secret } = await new Connection(flags).call(METHODS.createToken, {
    name,
    grants,
    lifetime,
  });
  await printLines([secret]);
  tell(
    `Its id is ${token?.id}, and it expires at ${isoTime(token?.expires)}. It is not shown again.`,
  );
}

function lifeMsOf(age: string): number {
  const nowMs = Date.now();
  const agoMs = /^\d+[a-z]$/.test(age) ? parseMoment(age, nowMs) : undefined;
  if (agoMs === undefined)
    throw invalidArgument(
      `--expires is ${quote(age)}: write a number and s, m, h, d or w, like 30d.`,
    );
  return nowMs - agoMs;
}

export async function listTokens(flags: HostFlag & { json?: boolean }): Promise<void> {
  const all: logdog.Token[] = [];
  for await (const { tokens } of pages(new Connection(flags), METHODS.listTokens, {}))
    all.push(...tokens);
  const rows = all.map(({ id, name, kind, grants, createdBy, created, expires }) => ({
    id,
    name,
    kind: logdog.Token.Kind[kind].toLowerCase(),
    roles: grants.map(describe).join(', '),
    createdBy,
    created: isoTime(created),
    expires: isoTime(expires),
  }));
  rows.sort((a, b) => (a.created ?? '').localeCompare(b.created ?? ''));
  await printTable(rows, flags);
  if (rows.length === 0 && !flags.json) tell('There are no tokens that you may revoke.');
}

export async function revokeTokens(given: string[], flags: HostFlag): Promise<void> {
  const connection = new Connection(flags);
  for (const id of given.map((each) => tokenId(each) ?? each)) {
    await connection.call(METHODS.revokeToken, { id });
    await printLines([`revoked ${id}`]);
  }
}

export async function whoAmI(flags: HostFlag): Promise<void> {
  const { name, grants } = await new Connection(flags).call(METHODS.whoAmI, {});
  await printLines([name, ...grants.map((grant) => `  ${describe(grant)}`)].map(printable));
}

export async function login(flags: HostFlag): Promise<void> {
  const { host } = new Connection({ ...flags, token: '' });
  const { isTTY } = process.stdin;
  if (isTTY)
    process.stderr.write(`Get a token from ${host}/auth/, or from an admin, and paste it here: `);
  // In terminal mode with no output stream, readline reads the token without echoing it.
  const lines = createInterface({ input: process.stdin, terminal: isTTY });
  let token = '';
  for await (const line of lines) if ((token = line.trim()) || isTTY) break;
  lines.close();
  if (isTTY) process.stderr.write('\n');
  if (!/^[!-~]+$/.test(token))
    throw invalidArgument('That is no token: give one word of ASCII, at the prompt or on stdin.');
  const { name } = await new Connection({ host, token }).call(METHODS.whoAmI, {});
  await saveToken(host, token);
  tell(`You are ${printable(name)} at ${host}.`);
  if (process.env.LOGDOG_TOKEN || process.env.LOGDOG_TOKEN_FILE)
    tell('LOGDOG_TOKEN or LOGDOG_TOKEN_FILE is set, and counts before it.');
}

export function logout(flags: HostFlag): Promise<void> {
  return saveToken(new Connection({ ...flags, token: '' }).host);
}
