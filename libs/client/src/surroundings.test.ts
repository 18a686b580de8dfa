import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { testFolder } from '@logdog/embedded/testing';
import { expect, it } from 'vitest';
import { gitFacts } from './git-facts.ts';
import { surroundingsOf } from './surroundings.ts';

const SHA = 'a'.repeat(40);
const found = (env) =>
  surroundingsOf(
    { subject: '/bin/make', command: ['make', 'a b'], mask: (text) => text.replace('hush', '***') },
    env,
  );
const LINK = 'logdog.viewer_url';

it.each([
  [
    {
      GITHUB_ACTIONS: 'true',
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'acme/.web',
      GITHUB_REF_NAME: '7/merge',
      GITHUB_HEAD_REF: 'fix',
      GITHUB_SHA: SHA,
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'test',
      GITHUB_RUN_ID: '91',
      GITHUB_RUN_ATTEMPT: '2',
    },
    'acme/x.web/91/test/2',
    {
      ci: 'github',
      repository: 'acme/.web',
      branch: 'fix',
      commit: SHA,
      job: 'CI/test',
      build: '91',
      attempt: '2',
      [LINK]: 'https://github.com/acme/.web/actions/runs/91/attempts/2',
    },
  ],
  [
    {
      GITLAB_CI: 'true',
      CI_PROJECT_PATH: 'a/b/web',
      CI_COMMIT_REF_NAME: 'hush',
      CI_COMMIT_SHA: SHA,
      CI_JOB_NAME: 'test 1/3',
      CI_PIPELINE_ID: '91',
      CI_JOB_ID: '555',
      CI_JOB_URL: 'https://x/555',
    },
    'a/b/web/91/test_1_3/555',
    {
      ci: 'gitlab',
      repository: 'a/b/web',
      branch: '***',
      commit: SHA,
      job: 'test 1/3',
      build: '91',
      attempt: '555',
      [LINK]: 'https://x/555',
    },
  ],
  [
    {
      BUILDKITE: 'true',
      BUILDKITE_REPO: 'git@github.com:acme/web.git',
      BUILDKITE_BRANCH: 'main',
      BUILDKITE_COMMIT: SHA,
      BUILDKITE_PIPELINE_SLUG: 'web',
      BUILDKITE_LABEL: ':go: test',
      BUILDKITE_BUILD_NUMBER: '91',
      BUILDKITE_RETRY_COUNT: '1',
      BUILDKITE_BUILD_URL: 'https://x/91',
      BUILDKITE_JOB_ID: 'j',
    },
    'web/91/x:go:_test/2',
    {
      ci: 'buildkite',
      repository: 'acme/web',
      branch: 'main',
      commit: SHA,
      job: 'web/:go: test',
      build: '91',
      attempt: '2',
      [LINK]: 'https://x/91#j',
    },
  ],
  [
    {
      JENKINS_URL: 'https://x/',
      GIT_URL: 'https://user:pass@word@host:8443/acme/web.git',
      GIT_BRANCH: 'origin/main',
      GIT_COMMIT: SHA,
      JOB_NAME: 'team/web',
      BUILD_NUMBER: '91',
      BUILD_URL: 'https://x/91/',
    },
    'team/web/91',
    {
      ci: 'jenkins',
      repository: 'acme/web',
      branch: 'main',
      commit: SHA,
      job: 'team/web',
      build: '91',
      [LINK]: 'https://x/91/',
    },
  ],
  [{ GITHUB_ACTIONS: 'true' }, '', { ci: 'github' }],
])('names a run in CI: %#', (env, folder, tags) => {
  const { prefix, ...rest } = found(env);
  expect([prefix.replace(/\/?make-[0-9a-f]{4}$/, ''), rest]).toEqual([folder, { tags }]);
});

it('names any other by its time, with its command as its job', () => {
  expect(found({})).toMatchObject({
    prefix: expect.stringMatching(/\d{8}-\d{6}-make-[0-9a-f]{4}$/),
    tags: { job: "make 'a b'" },
  });
});

it("reads git's files, in a clone or a worktree", () => {
  const root = testFolder();
  const files = {
    'web/.git/HEAD': 'ref: refs/heads/feature/x\n',
    'web/.git/packed-refs': `# pack-refs\n${'b'.repeat(40)} refs/heads/feature/x\n`,
    'web/.git/config':
      '[remote "fork"]\n\turl = other\n[remote "origin"]\r\n\tpushurl = no\r\n\turl = git@host:acme/web.git\r\n',
    'web/.git/worktrees/w/HEAD': `${SHA}\n`,
    'web/.git/worktrees/w/commondir': '../..\n',
    'w/.git': 'gitdir: ../web/.git/worktrees/w\n',
    'new/.git/HEAD': 'ref: refs/heads/main\n',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(['web/src', 'w', 'new'].map((folder) => gitFacts(join(root, folder)))).toEqual([
    { repository: 'git@host:acme/web.git', branch: 'feature/x', commit: 'b'.repeat(40) },
    { repository: 'git@host:acme/web.git', commit: SHA },
    { repository: 'new', branch: 'main' },
  ]);
});

it('keeps jobs with names in another alphabet apart, and their names in the tags (G11)', () => {
  const [build, test] = ['ビルド', 'テスト'].map((name) =>
    surroundingsOf(
      { subject: 'make', mask: (text) => text },
      { GITLAB_CI: 'true', CI_PROJECT_PATH: 'café/web', CI_JOB_NAME: name },
    ),
  );
  expect([build.tags.job, test.tags.job]).toEqual(['ビルド', 'テスト']);
  for (const { prefix } of [build, test])
    expect(prefix).toMatch(/^cafe\/web\/[0-9a-f]{6}\/make-\w{4}$/);
  expect(build.prefix.split('/')[2]).not.toBe(test.prefix.split('/')[2]);
});
