// What makes a line match. A query is plain data, and is compiled on the thread that runs it.

import { type Envelope, type Fields, isTraceLine, withoutLabels } from '@logdog/text';
import type { TextFacts } from '@logdog/text/lines';
import type { Test } from './fields/comparisons.ts';
import { type Parser, parserNamed, parserOf, withDefaults } from './fields/parsers.ts';
import { compileWhere } from './fields/where.ts';
import { KnownLines } from './novelty.ts';
import { compilePattern, type Pattern } from './pattern.ts';
import type { PatternOptions } from './regex/pattern-list.ts';

/** A line must pass each part that is given. */
export interface Query extends Partial<PatternOptions> {
  where?: string;
  /** A parser to use instead of the stream's own. */
  parser?: string;
  /** When the query was made. */
  nowMs: number;
  /** The memory of a `KnownLines`. Only new lines match. */
  known?: SharedArrayBuffer;
  /** The same for their values. A line whose values are new matches too or, with `wantsOnlyValues`, only such a line. */
  knownValues?: SharedArrayBuffer;
  wantsOnlyValues?: boolean;
  /** No line matches, and all are added to the sets. */
  learns?: boolean;
}

/** The parts of a stream's descriptor that a search needs. */
export interface StreamFacts extends TextFacts {
  tags: Record<string, string>;
  /** Roughly when the stream was last written to. */
  nearMs: number;
}

const MAX_CACHED = 16;
const patterns = new Map<string, Pattern>();

/** Returns the query's compiled pattern. It is cached, or a search of many small streams would compile it for each. */
export function patternOf(query: Query): Pattern | undefined {
  const { pattern = '', isFixed, syntax, ignoreCase, wholeWords, wholeLines, isInverted } = query;
  if (!pattern && !wholeLines && !isInverted) return undefined;
  const options = { pattern, isFixed, syntax, ignoreCase, wholeWords, wholeLines, isInverted };
  const key = JSON.stringify(options);
  const compiled = patterns.get(key) ?? compilePattern(options);
  if (patterns.size === MAX_CACHED) patterns.clear();
  patterns.set(key, compiled);
  return compiled;
}

/** The last line that was not part of a stack trace. Its fields are kept once they have been read. */
interface LastRecord {
  text: string;
  envelope?: Envelope;
  read?: { fields: Fields | undefined };
}

/** The last record of each source. A log may mix several containers, each with a stdout and a stderr. */
export type LastRecords = Map<string, LastRecord>;
const MAX_SOURCES = 256;

function sourceOf({ fields }: ReturnType<typeof withoutLabels>, envelope?: Envelope): string {
  return fields || envelope ? [fields?.pod, fields?.container, envelope?.stream].join() : ',,';
}

/** Tests lines against a query. The constructor throws if any part of the query is not valid. */
export class Matcher {
  readonly pattern: Pattern | undefined;
  /** Set when a line that is not blank is found to have no fields, for the caller to count and clear. */
  hasMetUnparsed = false;
  /** The records to which any stack traces that come next belong. */
  records: LastRecords = new Map();
  private readonly where: Test | undefined;
  private readonly known: KnownLines | undefined;
  private readonly knownValues: KnownLines | undefined;
  private parser: Parser | undefined;

  constructor(
    private readonly query: Query,
    private readonly stream: Omit<StreamFacts, 'contentType'>,
  ) {
    this.pattern = patternOf(query);
    this.where = query.where?.trim() ? compileWhere(query.where, query.nowMs) : undefined;
    this.known = query.known && new KnownLines(query.known);
    this.knownValues = query.knownValues && new KnownLines(query.knownValues, 'values');
    this.parser = query.parser ? parserNamed(query.parser) : undefined;
  }

  /** A line that had a wrapper has the wrapper's fields too. */
  fieldsOf(line: string, envelope?: Envelope): Fields | undefined {
    const { tags, nearMs } = this.stream;
    const own = (this.parser ??= parserOf(tags)).parse(line, nearMs);
    return envelope ? withDefaults(own ?? { message: line }, envelope, nearMs) : own;
  }

  /** With `where`, every line must be given, in order, so that each stack trace finds its record. */
  matches(line: string, envelope?: Envelope, isAscii?: boolean): boolean {
    const { where } = this;
    if (this.query.learns) {
      this.known?.add(line);
      this.knownValues?.add(line);
      return false;
    }
    if (where) this.follow(line, envelope);
    if (this.pattern?.selects(line, isAscii) === false || !this.isNew(line)) return false;
    return !where || this.passes(line, this.fieldsOf(line, envelope), envelope);
  }

  /** Notes the line as the latest record, unless it is blank or part of a stack trace. */
  follow(text: string, envelope?: Envelope): void {
    const unlabelled = withoutLabels(text);
    if (isTraceLine(text) || unlabelled.text.trim() === '') return;
    if (this.records.size > MAX_SOURCES) this.records.clear();
    this.records.set(sourceOf(unlabelled, envelope), { text, envelope });
  }

  /**
   * Tests a line that `follow` has seen against `where` alone. A line with no fields of its own is taken for a
   * message. If it is part of a stack trace, it has the other fields of its record.
   */
  passes(line: string, fields: Fields | undefined, envelope?: Envelope): boolean {
    const isBare = !fields || fields.message === line;
    const inherited = isBare && isTraceLine(line) ? this.fieldsOfRecord(line, envelope) : undefined;
    this.hasMetUnparsed ||= !fields && !inherited && line.trim() !== '';
    return this.where?.(isBare ? { ...fields, ...inherited, message: line } : fields) ?? true;
  }

  private fieldsOfRecord(line: string, envelope?: Envelope): Fields | undefined {
    const record = this.records.get(sourceOf(withoutLabels(line), envelope));
    return (
      record && (record.read ??= { fields: this.fieldsOf(record.text, record.envelope) }).fields
    );
  }

  private isNew(line: string): boolean {
    const { known, knownValues } = this;
    if (!known) return true;
    return known.isNew(line) ? !this.query.wantsOnlyValues : Boolean(knownValues?.isNew(line));
  }
}
