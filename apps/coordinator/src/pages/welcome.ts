// What the front page says when it has no project to list, in the viewer and as a light page.

import type { Place, Rights } from '@logdog/access';
import { commandLine } from '@logdog/base';
import { DEFAULT_HOST, DEFAULT_PROJECT } from '@logdog/names';

const MAX_NAMED = 5;

export interface Welcome {
  title: string;
  paragraphs: string[];
  /** A command that makes a log. It is left out if the server would refuse it. */
  command?: string;
}

const placeName = ({ project, realm }: Place) =>
  realm ? `the realm ${realm} of ${project}` : project;

function listOf(names: string[]): string {
  const more = names.length > MAX_NAMED ? [`${names.length - MAX_NAMED} more`] : [];
  return new Intl.ListFormat('en-GB').format([...names.slice(0, MAX_NAMED), ...more]);
}

/** Only someone who may list every project is told that the server has no logs. */
function whyEmpty({ lists, opens, writes }: Rights): Welcome {
  if (lists === 'all') return { title: 'No logs yet', paragraphs: [] };
  const isListed = ({ project }: Place) => lists.includes(project);
  const unread = writes.filter(
    (place) => !isListed(place) && !opens.some((each) => placeName(each) === placeName(place)),
  );
  const paragraphs = [
    lists.length > 0 && `Nothing has been logged to ${listOf(lists)} yet.`,
    opens.length > 0 &&
      `You may open a run in ${listOf(opens.map(placeName))} by its link, but you may not list the runs there.`,
    unread.length > 0 &&
      `You may write logs to ${listOf(unread.map(placeName))}, but you may not list them.`,
    'An admin can let you read more.',
  ];
  return {
    title: 'No logs that you may list',
    paragraphs: paragraphs.filter((each) => each !== false),
  };
}

/** `url` is where the caller reaches this server. */
export function welcomeFor(rights: Rights, url: string): Welcome {
  const { lists, writes, needsToken } = rights;
  const { title, paragraphs } = whyEmpty(rights);
  const listed = writes.filter(({ project }) => lists === 'all' || lists.includes(project));
  const place = listed.find(({ project }) => project === DEFAULT_PROJECT) ?? listed[0] ?? writes[0];
  if (!place) return { title, paragraphs };

  const host = url === DEFAULT_HOST ? [] : ['--host', url];
  const project = place.project === DEFAULT_PROJECT ? [] : ['--project', place.project];
  const realm = place.realm ? ['--realm', place.realm] : [];
  const put = needsToken
    ? `Give your token to "${commandLine(['logdog', 'login', ...host])}". Then put`
    : 'Put';
  const outcome = listed.length > 0 ? 'here as it is printed' : 'stored';
  return {
    title,
    paragraphs: [...paragraphs, `${put} this before a command, and its output will be ${outcome}.`],
    command: commandLine(['logdog', 'run', ...host, ...project, ...realm, '--', 'make']),
  };
}
