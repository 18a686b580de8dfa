import { badCursor, isPlace } from '@logdog/catalog';
import { nameProblem } from '@logdog/names';
import type { Progress } from './stream-scans.ts';

/** How far a search got: through the run at `place`, or only through its stream `name`, or to a line of that. */
export interface SearchCursor {
  place: string;
  name?: string;
  progress?: Progress;
}

export const formatCursor = ({ place, name, progress }: SearchCursor) =>
  [place, name, progress?.doneLine, progress?.encoding, progress?.earlierCount]
    .join('~')
    .replace(/~+$/, '');

export function parseCursor(text: string): SearchCursor {
  const [, place = '', name, line, named, count] =
    /^([^~]+)(?:~([^~]+)(?:~(\d{1,15})(?:~([\w-]*)(?:~(\d{1,15}))?)?)?)?$/.exec(text) ?? [];
  const encoding = named || undefined;
  if (!isPlace(place) || (name && nameProblem(name))) throw badCursor(text);
  try {
    new TextDecoder(encoding);
  } catch {
    throw badCursor(text);
  }
  const earlierCount = count ? Number(count) : undefined;
  return {
    place,
    name,
    progress: line ? { doneLine: Number(line), encoding, earlierCount } : undefined,
  };
}
