// Which of a run's tags may tell one leg of a matrix from another. The server and the viewer both use this rule.

/** The tags that say which build a run is of. Any other tag may be a value of a matrix. */
const OF_ONE_BUILD =
  /^logdog\.|^(?:ci|branch|default_branch|attempt|ref|tag|host|agent|author|actor|user|event|trigger|time|date)$|^(?:git[-_.])?(?:commit|sha|rev|revision|build|run|pipeline|pr|mr|change)(?:[-_.](?:id|number|sha|url))?$/i;

export const mayBeOfMatrix = (key: string) =>
  !OF_ONE_BUILD.test(key) && key !== 'job' && key !== 'repository';
