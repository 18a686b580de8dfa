// A run's default prefix and tags, from the CI system that it runs in, or else from git.

import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { commandLine, cutToBytes } from '@logdog/base';
import { nearestName, type Tags, toName, toSegment } from '@logdog/names';
import { gitFacts } from './git-facts.ts';

/** The original's tag for the link back to a build. */
const LINK_TAG = 'logdog.viewer_url';
const MAX_TAG_BYTES = 1024;
const MAX_SEGMENT_CHARACTERS = 60;

type Variables = Record<string, string | undefined>;

interface Facts {
  ci?: string;
  /** `owner/name`, or a URL. */
  repository?: string;
  branch?: string;
  commit?: string;
  /** The job's name, which is the same in every build. */
  job?: string;
  /** What the CI system says of the job's place in a matrix, if its name does not. */
  leg?: string;
  defaultBranch?: string;
  build?: string;
  attempt?: string;
  link?: string;
  /** What the prefix starts with, if not the repository. */
  pipeline?: string;
  /** The job within its build. */
  step?: string;
}

const joinIfAll = (separator: string, ...parts: (string | undefined)[]) =>
  parts.every(Boolean) ? parts.join(separator) : undefined;
const joinPresent = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('/');

/** Two names in another alphabet would otherwise both become underscores. */
const inAscii = (text: string) => (/[^\P{L}A-Za-z]/u.test(text) ? nearestName(text) : text);

function ciFacts(env: Variables): Facts | undefined {
  if (env.GITHUB_ACTIONS === 'true') {
    const { GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: build } = env;
    const run = joinIfAll('/', env.GITHUB_SERVER_URL, repository, 'actions/runs', build);
    return {
      ci: 'github',
      repository,
      branch: env.GITHUB_HEAD_REF || env.GITHUB_REF_NAME,
      commit: env.GITHUB_SHA,
      job: joinPresent(env.GITHUB_WORKFLOW, env.GITHUB_JOB),
      build,
      attempt: env.GITHUB_RUN_ATTEMPT,
      link: joinIfAll('/', run, 'attempts', env.GITHUB_RUN_ATTEMPT) ?? run,
      step: env.GITHUB_JOB,
      leg: joinPresent(env.RUNNER_OS, env.RUNNER_ARCH),
    };
  }
  if (env.GITLAB_CI) {
    return {
      ci: 'gitlab',
      repository: env.CI_PROJECT_PATH,
      branch: env.CI_COMMIT_REF_NAME,
      commit: env.CI_COMMIT_SHA,
      job: env.CI_JOB_NAME,
      build: env.CI_PIPELINE_ID,
      // In GitLab a retried job is a new job with no attempt number, so its ID stands in for one.
      attempt: env.CI_JOB_ID,
      link: env.CI_JOB_URL,
      step: env.CI_JOB_NAME,
      defaultBranch: env.CI_DEFAULT_BRANCH,
    };
  }
  if (env.BUILDKITE) {
    const step = env.BUILDKITE_STEP_KEY || env.BUILDKITE_LABEL;
    return {
      ci: 'buildkite',
      repository: env.BUILDKITE_REPO,
      branch: env.BUILDKITE_BRANCH,
      commit: env.BUILDKITE_COMMIT,
      job: joinPresent(env.BUILDKITE_PIPELINE_SLUG, step),
      build: env.BUILDKITE_BUILD_NUMBER,
      attempt: String((Number(env.BUILDKITE_RETRY_COUNT) || 0) + 1),
      link:
        joinIfAll('#', env.BUILDKITE_BUILD_URL, env.BUILDKITE_JOB_ID) ?? env.BUILDKITE_BUILD_URL,
      pipeline: env.BUILDKITE_PIPELINE_SLUG,
      step,
      leg: env.BUILDKITE_PARALLEL_JOB,
      defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
    };
  }
  if (env.JENKINS_URL || env.JENKINS_HOME) {
    return {
      ci: 'jenkins',
      repository: env.GIT_URL,
      branch: env.BRANCH_NAME || env.GIT_BRANCH?.replace(/^origin\//, ''),
      commit: env.GIT_COMMIT,
      job: joinPresent(env.JOB_NAME, env.STAGE_NAME),
      build: env.BUILD_NUMBER,
      link: env.BUILD_URL,
      pipeline: env.JOB_NAME,
      step: env.STAGE_NAME,
    };
  }
  return undefined;
}

/** Returns `owner/name`, with no host and, above all, no password. Of a local path it returns only the last part. */
function repositoryName(text: string): string {
  const [, remote] = /^(?:[\w+]+:\/\/[^/]+\/|[^/]+:(?!\/\/))([^?#]*)/.exec(text) ?? [];
  const path =
    remote ?? (/^(file:|[./~])/.test(text) ? basename(text.replace(/\/\.git\/?$/, '')) : text);
  return path.replace(/(\.git)?\/?$/, '').replace(/^\//, '');
}

/** `subject` names the program or the stream. It and `command` must be masked already; `mask` hides the rest. */
export function surroundingsOf(
  {
    subject,
    command,
    mask,
  }: { subject: string; command?: string[]; mask: (text: string) => string },
  env: Variables = process.env,
): { prefix: string; tags: Tags } {
  const facts = ciFacts(env) ?? { ...gitFacts(), job: command && commandLine(command) };
  const {
    ci,
    branch,
    commit,
    job,
    leg,
    defaultBranch,
    build,
    attempt,
    link,
    pipeline,
    step,
  }: Facts = facts;
  const repository = facts.repository && repositoryName(facts.repository);
  const found = Object.entries({
    ci,
    repository,
    branch,
    commit,
    job,
    leg,
    default_branch: defaultBranch,
    build,
    attempt,
    [LINK_TAG]: link,
  });
  const tags = Object.fromEntries(
    found.flatMap(([key, value]) => (value ? [[key, cutToBytes(mask(value), MAX_TAG_BYTES)]] : [])),
  );

  const segment = (text?: string) =>
    text && toSegment(inAscii(mask(text).slice(0, MAX_SEGMENT_CHARACTERS)), 'x');
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const last = `${segment(basename(subject)) || 'x'}-${randomBytes(2).toString('hex')}`;
  const top = pipeline ?? repository;
  const folder = top && toName(inAscii(mask(top).slice(0, MAX_TAG_BYTES)), 'x');
  return {
    tags,
    prefix: ci
      ? joinPresent(folder, segment(build), segment(step), segment(attempt), last)
      : joinPresent(folder, `${time}-${last}`),
  };
}
