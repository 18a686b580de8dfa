// The commands for tokens. Each loads its code only when it is run.

import { repeated } from '@logdog/base';
import { ROLES } from '@logdog/names';
import { Command, Option } from 'commander';

const load = () => import('./tokens.ts');

export function signInCommands(): Command[] {
  const login = new Command('login')
    .summary('save a token for a server')
    .description(
      "Asks for a token, or reads one from stdin, checks it, and saves it for that server alone. The server's page /auth/ gives a personal one.",
    )
    .addHelpText(
      'after',
      '\nExamples:\n  logdog login --host https://logs.example.com\n  logdog login < token.txt',
    )
    .action(async (_options, self: Command) => (await load()).login(self.opts()));
  const logout = new Command('logout')
    .summary('forget the saved token')
    .description(
      'Forgets the token that was saved for a server. It stays valid until it is revoked, or expires.',
    )
    .addHelpText('after', '\nExample:\n  logdog logout')
    .action(async (_options, self: Command) => (await load()).logout(self.opts()));
  const whoami = new Command('whoami')
    .summary('show who you are to a server, and your roles')
    .description('Prints the name that the server knows your token by, and then each of its roles.')
    .addHelpText('after', '\nExample:\n  logdog whoami')
    .action(async (_options, self: Command) => (await load()).whoAmI(self.opts()));
  return [login, logout, whoami];
}

/** Returns the subcommands of `logdog token`. */
export function tokenCommands(): Command[] {
  const create = new Command('create')
    .summary('create a token')
    .description(
      'Prints a new token, once: the server keeps only its hash. It takes an admin of all that the token is to have.',
    )
    .argument('[name]', 'what it is for, such as web-ci')
    .option(
      '--role <role>',
      `${ROLES.join(', ')}; may be repeated, as a writer cannot read`,
      repeated,
    )
    .option('--project <project>', 'where it has those roles; may be repeated', repeated)
    .addOption(
      new Option(
        '--all-projects',
        'in every project; an admin of them all runs the server',
      ).conflicts(['project', 'realm']),
    )
    .option('--realm <realm>', 'only in this realm')
    .option('--expires <age>', 'how long it lasts, like 12h or 30d (default: 90d)')
    .addOption(
      new Option(
        '--offline',
        "ask no server: make a token whose hash is to be listed in the config, as the first admin's is",
      ).conflicts(['role', 'project', 'allProjects', 'realm', 'expires']),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  logdog token create web-ci --role writer --project web\n  logdog token create --offline > admin.token',
    )
    .action(async (name: string | undefined, _options, self: Command) =>
      (await load()).createToken(name, self.opts()),
    );
  const ls = new Command('ls')
    .summary('list tokens')
    .description("Lists the tokens and browsers' sessions that you may revoke.")
    .option('--json', 'print a JSON object a line')
    .addHelpText('after', '\nExample:\n  logdog token ls')
    .action(async (_options, self: Command) => (await load()).listTokens(self.opts()));
  const revoke = new Command('revoke')
    .summary('revoke tokens')
    .description(
      'Revokes tokens, and ends whatever they are following or uploading. Runs that they have started go on.',
    )
    .argument('<id...>', 'from "logdog token ls"; or the token itself')
    .addHelpText('after', '\nExample:\n  logdog token revoke 5f1c09a2e4b7d308')
    .action(async (ids: string[], _options, self: Command) =>
      (await load()).revokeTokens(ids, self.opts()),
    );
  return [create, ls, revoke];
}
