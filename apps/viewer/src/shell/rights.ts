// What the server said of the caller when it sent the page, so that the viewer offers nothing that would be refused.

interface Told {
  lists: string[] | 'all';
  welcome: { title: string; paragraphs: string[]; command?: string };
}

/** If the server could not look the caller up, everything is offered, and the server refuses what it must. */
const told: Told = {
  lists: 'all',
  welcome: { title: 'No logs to list', paragraphs: [] },
  ...(JSON.parse(document.documentElement.dataset.rights ?? '{}') as Partial<Told>),
};

/** Whether the caller may list, search and compare a project's runs. A realm's reader may only open a run by name. */
export const mayList = (project: string) => told.lists === 'all' || told.lists.includes(project);

/** What the front page says when it has no project to list. */
export const WELCOME = told.welcome;
