// The named formats of line. Each returns a line's own keys, or undefined if the line does not fit.
//
// They run on any text, so none may backtrack much. `isGuess` asks for more proof, as no format was named.

import { type Fields, isObject, ourNameFor } from './fields.ts';
import { severityOf, syslogSeverity } from './severity.ts';

export type Format = (text: string, isGuess: boolean) => Fields | undefined;

/** `JSON.stringify` recurses, so JSON that is nested deeper than this could not be sent on. */
const MAX_DEPTH = 64;

const NUMBERS = new Set(['pri', 'pid', 'tid', 'code', 'size']);

/** A match's named groups, without those that are empty or a dash. */
export function groupsOf(pattern: RegExp, text: string): Fields | undefined {
  const groups: Record<string, string | undefined> | undefined = pattern.exec(text)?.groups;
  return (
    groups &&
    Object.fromEntries(
      Object.entries(groups).flatMap(([key, value]) =>
        !value || value === '-'
          ? []
          : [[key, NUMBERS.has(key) && /^\d{1,15}$/.test(value) ? Number(value) : value]],
      ),
    )
  );
}

const isShallow = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((each) => isShallow(each, depth - 1)));

/** A string; or else an integer that a double would round, as ids often are; or a number that only Python calls JSON. */
const ODD_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(-?\d{16,}(?![\d.eE])|NaN|-?Infinity)/g;

/** The object may be an item of an array that has one on each line, or follow the separator of RFC 7464. */
// eslint-disable-next-line no-control-regex -- that separator is a control character
const AROUND_OBJECT = /^[\x1e\ufffd[,]? ?(?=\{)|(?<=\}) ?[,\]]$/g;

const json: Format = (line) => {
  if (!line.slice(0, 3).includes('{')) return undefined;
  const text = line.startsWith('{') && line.endsWith('}') ? line : line.replace(AROUND_OBJECT, '');
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined;
  try {
    const value: unknown = JSON.parse(
      /[:,[]\s?-?(?:\d{16}|NaN|Infinity)/.test(text)
        ? text.replace(ODD_NUMBER, (all, odd?: string) =>
            odd && !Number.isSafeInteger(Number(odd)) ? `"${odd}"` : all,
          )
        : text,
    );
    return isObject(value) && isShallow(value, MAX_DEPTH) ? value : undefined;
  } catch {
    return undefined;
  }
};

const PAIR = /([^\s="]+)(?:=(?:"([^"\\]*(?:\\.[^"\\]*)*)"|(?!")(\S*)))?(?:\s+|$)/y;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\' };

const logfmt: Format = (text, isGuess) => {
  if (!/^[\w.@/-]{1,100}=/.test(text)) return undefined;
  const pairs: [string, string | true][] = [];
  for (PAIR.lastIndex = 0; PAIR.lastIndex < text.length;) {
    const [, key, quoted, bare] = PAIR.exec(text) ?? [];
    const value = quoted?.replace(/\\(.)/g, (all, sign: string) => ESCAPED[sign] ?? all) ?? bare;
    if (!key || (isGuess && value === undefined)) return undefined;
    pairs.push([key, value ?? true]);
  }
  // A guess needs a severity or a message, since "CC=gcc LOG=1" is not a log record.
  const isLogKey = ([key]: [string, unknown]) =>
    ourNameFor(key) === 'severity' || /^(msg|message)$/i.test(key);
  return !isGuess || (pairs.length > 1 && pairs.some(isLogKey))
    ? Object.fromEntries(pairs)
    : undefined;
};

const ISO_TIME = String.raw`\d{4}-\d\d-\d\d[t ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:z|[+-]\d\d:?\d\d)?`;
const OLD_SYSLOG = new RegExp(
  String.raw`^(?:<(?<pri>\d{1,3})>)?(?<time>[a-z]{3} {1,2}\d\d? (?:\d{4} )?\d\d:\d\d:\d\d(?:\.\d{1,9})?|${ISO_TIME}) (?<host>[\w.:-]+) (?<ident>[^\s:[]+)(?:\[(?<pid>\d+)\])?:(?: |$)(?<message>.*)`,
  'is',
);
const NEW_SYSLOG =
  /^<(?<pri>\d{1,3})>1 (?<time>\S+) (?<host>\S+) (?<ident>\S+) (?<pid>\S+) (?<msgid>\S+) (?<extradata>-|(?:\[(?:[^\]\\]|\\.)*\])+)(?: \ufeff?(?<message>.*)|$)/s;

const syslog: Format = (text, isGuess) => {
  const fields = groupsOf(NEW_SYSLOG, text) ?? groupsOf(OLD_SYSLOG, text);
  if (typeof fields?.pri === 'number') return { severity: syslogSeverity(fields.pri), ...fields };
  if (isGuess && /^[a-z]{3,}$/i.test(String(fields?.host)) && severityOf(fields?.host))
    return undefined;
  // A CI system puts such a time before every line, and the next words can look like a host and a program.
  return isGuess && !fields?.pid && /^\d\S+( [\d:.,]+|z) /i.test(text) ? undefined : fields;
};

const quoted = (name: string) => String.raw`"(?<${name}>[^"\\]*(?:\\.[^"\\]*)*)"`;
const access = (start: string) =>
  new RegExp(
    String.raw`^${start} (?<user>\S+) \[(?<time>[^\]]{10,40})\] ${quoted('request')} (?<code>\d{3}) (?<size>\d+|-)(?: ${quoted('referer')} ${quoted('agent')}(?: ${quoted('http_x_forwarded_for')})?)?(?: (?<rest>.*)|$)`,
    's',
  );
const NGINX = access(String.raw`(?<remote>\S+) (?<host>\S+)`);
const APACHE = access(String.raw`(?<host>\S+) \S+`);

function withRequest(given: Fields | undefined): Fields | undefined {
  if (!given) return undefined;
  const { request = '', ...fields } = given;
  const [, method, path = request, protocol] =
    /^([a-z]+) (\S+)(?: (\S+))?$/i.exec(String(request)) ?? [];
  const { code: status, remote, host, size, referer, agent } = fields;
  const httpRequest = {
    ...{ requestMethod: method, requestUrl: path, protocol, status, responseSize: size },
    ...{ remoteIp: remote ?? host, referer, userAgent: agent },
  };
  const severity = Number(status) >= 500 ? 'ERROR' : Number(status) >= 400 ? 'WARNING' : 'INFO';
  const present = (all: Fields) =>
    Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return present({ severity, httpRequest: present(httpRequest), method, path, ...fields });
}

/** Unless it has the forwarded address, a line of nginx's is just like Apache's. */
const nginx: Format = (text, isGuess) => {
  const fields = groupsOf(NGINX, text);
  return isGuess && !/" "[^"]*" "[^"]*"$/.test(text.slice(-4096)) ? undefined : withRequest(fields);
};

const APACHE_ERROR =
  /^\[(?<time>[a-z]{3} [a-z]{3} [ \d:.]{10,24} \d{4}|\d{4}-[-\d:. t]{14,24}z?)\] \[(?:(?<module>[\w-]*):)?(?<level>[a-z]+\d?)\](?: \[pid (?<pid>\d+)(?::tid (?<tid>\d+))?\])?(?: \[client (?<client>[^\]]+)\])? (?<message>.*)/is;
const NGINX_ERROR =
  /^(?<time>\d{4}[/-]\d\d[/-]\d\d \d\d:\d\d:\d\d) \[(?<level>[a-z]+)\] (?<pid>\d+)#(?<tid>\d+): (?<message>.*)/is;

/** The formats, in the order in which `auto` tries them. */
export const FORMATS = {
  json,
  logfmt,
  syslog,
  nginx,
  apache: (text) => withRequest(groupsOf(APACHE, text)),
  nginx_error: (text) => groupsOf(NGINX_ERROR, text),
  apache_error: (text) => groupsOf(APACHE_ERROR, text),
} satisfies Record<string, Format>;
