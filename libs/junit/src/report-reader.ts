// Reads one JUnit XML report as its bytes arrive. The format has no standard, so samples/ has what each tool writes.

import { stripVTControlCharacters } from 'node:util';
import { counted, printable } from '@logdog/base';
import sax from 'sax';
import { afterReruns, combined, type TestResult } from './results.ts';

/** The limits on one report's bytes, and on the reports, bytes and tests of one run. */
export const REPORT_LIMITS = {
  bytes: 32 * 1024 * 1024,
  runReports: 5000,
  runBytes: 128 * 1024 * 1024,
  runTests: 50_000,
};
const MAX_DEPTH = 100;
const MAX_CHARACTERS = { name: 500, message: 300, text: 8192 };

// The parser refuses an attribute that is longer than this, and a failure's message can be far past its default.
Object.assign(sax, { MAX_BUFFER_LENGTH: 4 * 1024 * 1024 });

/** What each element in a `testcase` says of it. Surefire and Gradle write a `flaky` one for each failure before a pass. */
const OUTCOMES = new Map<string, TestResult['outcome']>([
  ['failure', 'failed'],
  ['error', 'failed'],
  ['flakyFailure', 'flaky'],
  ['flakyError', 'flaky'],
  ['skipped', 'skipped'],
]);
/** Matches a message, or a line of a test's output, that says no more than that the test ran and failed. */
const SAYS_NOTHING = /^(?:Failed|collection failure|=== [A-Z]+ .*|--- FAIL: .*|# \S+.*|)$/;

type Attributes = Record<string, string | undefined>;

class BadReport extends Error {}

/** A slice of a string would keep all of the report's text in memory, so this makes a copy. */
const cut = (text: string, length: number) =>
  Buffer.from(printable(text.slice(0, length))).toString();

function nameOf(owner: string, title: string): string {
  // Jest and Mocha put the same words in both.
  if (!owner || ` ${title} `.includes(` ${owner} `) || title.startsWith(`${owner}.`)) return title;
  return /\s|\.[cm]?[jt]sx?$/.test(owner) || /^[^[(]*\s/.test(title)
    ? `${owner} › ${title}`
    : `${owner}.${title}`;
}

export class ReportReader {
  private readonly parser = sax.parser(true, { position: true });
  private readonly decoder = new TextDecoder();
  private readonly results = new Map<string, TestResult>();
  /** The open elements. A suite holds the entries that it has had so far, by name. */
  private readonly path: {
    tag: string;
    name: string;
    entries?: Map<string, [TestResult, ...TestResult[]]>;
  }[] = [];
  /** The open test, with all that it has said so far. */
  private test: { result: TestResult; texts: string[] } | undefined;
  /** Most tools that list a name twice have two tests of that name. Only pytest, Gradle and gotestsum mean a rerun. */
  private dialect: 'pytest' | 'with reruns' | 'without reruns' | undefined;
  private entryCount = 0;
  private hasRoot = false;
  private problem: string | undefined;

  constructor() {
    const { parser } = this;
    parser.onopentag = ({ name, attributes }) => this.open(name, attributes as Attributes);
    parser.onclosetag = () => this.close();
    parser.ontext = parser.oncdata = (text) => {
      const texts = this.test?.texts ?? [];
      if (texts.length > 0 && (texts.at(-1)?.length ?? 0) < MAX_CHARACTERS.text)
        texts.push(`${texts.pop()}${text.slice(0, MAX_CHARACTERS.text)}`);
    };
    parser.ondoctype = (doctype) => {
      if (doctype.includes('ENTITY'))
        throw new BadReport('declares entities, which are never expanded: write it without them');
    };
    parser.onerror = ({ message }) => {
      // XML has no escape for the character that starts a colour, but some tools write one. It is left as it is written.
      if (message.startsWith('Invalid character entity')) return void parser.resume();
      const what = `${cut(message.split('\n')[0] ?? '', 80).replace(/\.$/, '')}, on line ${parser.line + 1}`;
      throw new BadReport(
        `is not well-formed XML in UTF-8 (${what}): check that its tool wrote all of it, and in UTF-8`,
      );
    };
  }

  push(bytes: Uint8Array): void {
    this.parse(() => this.parser.write(this.decoder.decode(bytes, { stream: true })));
  }

  /** A report with a problem has no results. The problem is the rest of a sentence about the report. */
  end(): { results: TestResult[]; problem?: string } {
    this.parse(() => {
      this.parser.close();
      if (!this.hasRoot) throw new BadReport('is empty: check that its tool wrote all of it');
    });
    return this.problem
      ? { results: [], problem: this.problem }
      : { results: [...this.results.values()] };
  }

  private parse(work: () => unknown): void {
    try {
      if (!this.problem) work();
    } catch (error) {
      if (!(error instanceof BadReport)) throw error;
      this.problem = error.message;
    }
  }

  private open(tag: string, attributes: Attributes): void {
    const { path, test } = this;
    const { name = '', message = '' } = attributes;
    const isSuite = tag === 'testsuite' || tag === 'testsuites';
    if (path.length === 0 && !isSuite)
      throw new BadReport(
        `is not a JUnit report, as it starts with <${cut(tag, 40)}>: have its tool write JUnit XML`,
      );
    if (path.length === MAX_DEPTH)
      throw new BadReport(`nests over ${MAX_DEPTH} elements, which is the limit: flatten it`);
    this.hasRoot = true;
    if (isSuite && name === 'pytest') this.dialect = 'pytest';
    if (isSuite && /^(?:jest|vitest) tests$/.test(name)) this.dialect = 'without reruns';
    if (tag === 'testcase') this.test = { result: this.resultOf(attributes), texts: [] };
    else if (test && path.at(-1)?.tag === 'testcase') this.note(test, tag, message);
    path.push({ tag, name, entries: isSuite ? new Map() : undefined });
  }

  private resultOf({ name = '', classname, time = '', status }: Attributes): TestResult {
    if (++this.entryCount > 2 * REPORT_LIMITS.runTests)
      throw new BadReport(
        `has over ${counted(REPORT_LIMITS.runTests, 'test')}, which is the limit: split the run`,
      );
    // Node gives every test the class "test", so only its suites tell it from another of its name.
    const suites = this.path.slice(1).map((each) => each.name);
    const owner = classname === undefined || classname === 'test' ? suites.join(' › ') : classname;
    // Gradle and gotestsum name a suite after its class or package. Gradle may use a class's display name instead.
    if (
      classname &&
      (classname === this.path.at(-1)?.name || /^[\w$]+(?:\.[\w$]+)+$/.test(classname))
    )
      this.dialect ??= 'with reruns';
    const title = cut(name.trim(), MAX_CHARACTERS.name);
    // Some versions of Surefire write 1,234.5.
    const seconds = Number(time.replace(/,(?=.*\.)/g, '').replace(',', '.')) || 0;
    return {
      name: nameOf(cut(owner.trim(), MAX_CHARACTERS.name), title),
      title,
      outcome: status === 'notrun' ? 'skipped' : 'passed',
      durationMs: Math.max(0, Math.min(2 ** 31, Math.round(1000 * seconds))),
      message: '',
      line: this.parser.line + 1,
    };
  }

  private note(
    { result, texts }: { result: TestResult; texts: string[] },
    tag: string,
    message: string,
  ): void {
    // CTest calls a test skipped if its program is missing, though that fails the run.
    const outcome = message === 'Unable to find executable' ? 'failed' : OUTCOMES.get(tag);
    if (
      outcome &&
      (result.outcome === 'passed' || (outcome === 'failed' && result.outcome !== outcome))
    ) {
      Object.assign(result, { outcome, line: this.parser.line + 1 });
      texts.splice(0, Infinity, message, '');
    }
  }

  private close(): void {
    const { path, test, results } = this;
    const { tag, entries = [] } = path.pop() ?? {};
    if (tag === 'testcase' && test) {
      const { result, texts } = test;
      const said = texts
        .flatMap((text) => stripVTControlCharacters(text.slice(0, MAX_CHARACTERS.text)).split('\n'))
        .map((line) => line.trim().replaceAll('\t', ' '));
      result.message = cut(
        said.find((line) => !SAYS_NOTHING.test(line)) ?? '',
        MAX_CHARACTERS.message,
      );
      const siblings = path.findLast((each) => each.entries)?.entries;
      if (!siblings?.get(result.name)?.push(result)) siblings?.set(result.name, [result]);
      this.test = undefined;
    }
    for (const [name, attempts] of entries) {
      const result =
        this.dialect === 'pytest' || this.dialect === 'with reruns'
          ? afterReruns(attempts, this.dialect === 'pytest')
          : attempts.reduce(combined);
      results.set(name, combined(results.get(name), result));
    }
  }
}
