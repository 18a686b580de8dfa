// The ways in which a program is apt to print a secret.

/** Anything shorter would riddle a log. */
const MIN_SECRET_BYTES = 4;
/** Base64 is often cut into lines, at places that we cannot know. A piece of it is still found. */
const PIECE_CHARACTERS = 16;
const USUAL_WIDTHS = [64, 76];
/** Up to this length a piece is much of the secret, so the whole is found wherever a line break cuts it. */
const MAX_CUT_CHARACTERS = 76;
/** A cut sooner than this would have the ends of ordinary lines held back. What follows it is a form instead. */
export const FIRST_CUT = 4;
/** In a longer list of secrets, a line break is not looked for. */
const MAX_LINES_CUT = 32;

/** Just the characters of base64 that the secret alone decides, with so many other bytes before it; and those with their padding. */
function base64Of(secret: Buffer, before: number): [core: string, padded: string] {
  const padded = Buffer.concat([Buffer.alloc(before), secret]).toString('base64');
  const start = Math.ceil((before * 8) / 6);
  return [padded.slice(start, Math.floor(((before + secret.length) * 8) / 6)), padded.slice(start)];
}

/** What follows a line break that comes too soon in the base64 for the whole to be found. */
function* earlyCutForms(core: string): Generator<string> {
  for (let at = 1; at < FIRST_CUT && core.length - at >= 2 * FIRST_CUT; at++) yield core.slice(at);
}

function* base64Forms(secret: Buffer): Generator<string> {
  for (const before of [0, 1, 2]) {
    const [core, padded] = base64Of(secret, before);
    yield* [core, padded];
    for (
      let at = 0;
      core.length >= 2 * PIECE_CHARACTERS && at < core.length;
      at += PIECE_CHARACTERS
    )
      yield core.slice(Math.min(at, core.length - PIECE_CHARACTERS), at + PIECE_CHARACTERS);
    for (const width of before === 0 ? USUAL_WIDTHS : []) {
      const lines = core.match(new RegExp(`.{1,${width}}`, 'g')) ?? [];
      yield* [lines.join('\n'), lines.join('\r\n')];
    }
  }
}

function* urlForms(secret: Buffer): Generator<string> {
  // What JavaScript's two functions, RFC 3986, Python and an HTML form each leave alone.
  for (const unsafe of [
    /[^\w.~!*'()-]/g,
    /[^\w.~!*'();/?:@&=+$,#-]/g,
    /[^\w.~-]/g,
    /[^\w.~/-]/g,
    /[^\w.*-]/g,
  ]) {
    const escaped = secret
      .toString('latin1')
      .replace(unsafe, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
    yield* [
      escaped,
      escaped.replaceAll('%20', '+'),
      escaped.replace(/%../g, (code) => code.toLowerCase()),
    ];
  }
}

function* quotedForms(text: string): Generator<string> {
  const json = JSON.stringify(text).slice(1, -1);
  const escape = (c: string) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = json.replace(/[^ -~]/g, escape);
  // As JavaScript, Python, PHP and Go write JSON; JSON within JSON; and as `set -x` and `printf %q` quote a word.
  yield* [
    json,
    ascii,
    ascii.replaceAll('/', '\\/'),
    json.replace(/[<>&]/g, escape),
    JSON.stringify(json).slice(1, -1),
    text.replace(/[ !"$&'()*,;<>?[\\\]^`{|}]/g, '\\$&'),
    text.replaceAll("'", `'\\''`),
  ];
}

const trim = (text: string) =>
  text.replace(/^[ \t\r\n]+/, '').replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '');

export const linesOf = (secret: string) => trim(secret).split(/\r\n?|\n/);

/**
 * Calls `onForm` with each run of bytes to mask for a secret, and never if that is too short. The secret
 * and its forms have a character for each byte. A wrappable form is also masked with a line break in it.
 */
export function formsOf(
  secret: string,
  onForm: (form: string, isWrappable: boolean) => void,
): void {
  const lines = linesOf(secret);
  const plain = new Set([trim(secret), lines.join('\n'), lines.join('\r\n'), ...lines.map(trim)]);
  for (const each of plain) {
    if (each.length < MIN_SECRET_BYTES) continue;
    const bytes = Buffer.from(each, 'latin1');
    const forms = new Set([each, Buffer.from(bytes.toString(), 'utf16le').toString('latin1')]);
    for (const form of base64Forms(bytes))
      forms.add(form).add(form.replaceAll('+', '-').replaceAll('/', '_'));
    // Most tokens have no character that a URL or a quote would escape.
    if (/[^\w.-]/.test(each)) {
      for (const form of urlForms(bytes)) forms.add(form);
      for (const form of quotedForms(bytes.toString()))
        forms.add(Buffer.from(form).toString('latin1'));
    }
    for (const before of lines.length <= MAX_LINES_CUT ? [0, 1, 2] : []) {
      const [core] = base64Of(bytes, before);
      if (core.length > MAX_CUT_CHARACTERS) continue;
      onForm(core, true);
      forms.delete(core);
      for (const form of earlyCutForms(core)) forms.add(form);
    }
    for (const form of forms) if (form.length >= MIN_SECRET_BYTES) onForm(form, false);
  }
}
