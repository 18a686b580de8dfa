import { parseTags, type Tags } from '@logdog/names';

export interface TagFlags {
  tag?: string[];
  parser?: string;
}

/** Lines are parsed on reading, so `--parser` is only a tag. It is checked now, while the user can still fix it. */
export async function tagsOf({ tag = [], parser }: TagFlags): Promise<Tags> {
  if (parser === undefined) return parseTags(tag);
  const { PARSER_TAG, parserNamed } = await import('@logdog/search/parsers');
  parserNamed(parser);
  return parseTags([...tag, `${PARSER_TAG}=${parser}`]);
}
