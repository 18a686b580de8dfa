import { expect, it } from 'vitest';
import { ANONYMOUS } from './policy.ts';
import { rightsOf } from './rights.ts';

const config = {
  access: {},
  projects: {
    open: { readers: ['anyone'] },
    web: { realms: { docs: { readers: ['anyone'], writers: ['anyone'] } } },
  },
};
const place = (project, realm = '') => ({ project, realm });
const docs = place('web', 'docs');
const holderOf = (role, project, realm) => ({
  name: role,
  grants: [{ role, ...place(project, realm) }],
});

it.each([
  ["the server's admin", holderOf('admin', ''), 'all', [], [place('open'), place('web')]],
  ["a project's reader", holderOf('reader', 'web'), ['open', 'web'], [], [docs]],
  ['a writer', holderOf('writer', 'web'), ['open'], [docs], [place('web')]],
  [
    'a writer of a project that has left the config',
    holderOf('writer', 'old'),
    ['open'],
    [docs],
    [docs],
  ],
  ['an outsider, who learns of no realm', ANONYMOUS, ['open'], [], []],
])('says what to offer %s', (_, principal, lists, opens, writes) => {
  expect(rightsOf(config, principal)).toEqual({ lists, opens, writes, needsToken: true });
});
