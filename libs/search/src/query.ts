// What makes a line match. A query is plain data, and is compiled on the thread that runs it.

import type { Test } from './fields/comparisons.ts';
import type { Fields } from './fields/fields.ts';
import { type Parser, parserNamed, parserOf } from './fields/parsers.ts';
import { compileWhere } from './fields/where.ts';
import { KnownLines } from './novelty.ts';
import { compilePattern, type Pattern, type PatternOptions } from './pattern.ts';

/** A line must pass each part that is given. */
export interface Query extends Partial<PatternOptions> {
  where?: string;
  /** A parser to use instead of the stream's own. */
  parser?: string;
  /** When the query was made. */
  nowMs: number;
  /** The memory of a `KnownLines`. Only new lines match or, with `learns`, none match and all are added to the set. */
  known?: SharedArrayBuffer;
  learns?: boolean;
}

/** The parts of a stream's descriptor that a search needs. */
export interface StreamFacts {
  contentType: string;
  tags: Record<string, string>;
  /** Roughly when the stream was last written to. */
  nearMs: number;
}

const MAX_CACHED = 16;
const patterns = new Map<string, Pattern>();

/** Returns the query's compiled pattern. It is cached, or a search of many small streams would compile it for each. */
export function patternOf({
  pattern,
  isFixed,
  ignoreCase,
  wholeWords,
}: Query): Pattern | undefined {
  if (!pattern) return undefined;
  const options = { pattern, isFixed, ignoreCase, wholeWords };
  const key = JSON.stringify(options);
  const compiled = patterns.get(key) ?? compilePattern(options);
  if (patterns.size === MAX_CACHED) patterns.clear();
  patterns.set(key, compiled);
  return compiled;
}

/** Tests lines against a query. The constructor throws if any part of the query is not valid. */
export class Matcher {
  readonly pattern: Pattern | undefined;
  /** How many lines were tested against `where` and had no fields. */
  unparsed = 0;
  private readonly where: Test | undefined;
  private readonly known: KnownLines | undefined;
  private parser: Parser | undefined;

  constructor(
    private readonly query: Query,
    private readonly stream: Omit<StreamFacts, 'contentType'>,
  ) {
    this.pattern = patternOf(query);
    this.where = query.where?.trim() ? compileWhere(query.where, query.nowMs) : undefined;
    this.known = query.known && new KnownLines(query.known);
    this.parser = query.parser ? parserNamed(query.parser) : undefined;
  }

  fieldsOf(line: string): Fields | undefined {
    return (this.parser ??= parserOf(this.stream.tags)).parse(line, this.stream.nearMs);
  }

  matches(line: string): boolean {
    const { pattern, where, known } = this;
    if (this.query.learns) {
      known?.add(line);
      return false;
    }
    if (pattern?.test.test(line) === false || known?.isNew(line) === false) return false;
    if (!where) return true;
    const fields = this.fieldsOf(line);
    if (!fields && line.trim() !== '') this.unparsed++;
    return this.passes(line, fields);
  }

  /** Tests a line against `where` alone. A line that has no fields is treated as a message. */
  passes(line: string, fields: Fields | undefined): boolean {
    return this.where?.(fields ?? { message: line }) ?? true;
  }
}
