// The ways in which a program is apt to print a secret.

/** Masking anything shorter would fill a log with masks. */
const MIN_SECRET_BYTES = 4;
/** Base64 is often wrapped at widths that we cannot know, so each piece of this length is masked by itself too. */
const PIECE_CHARACTERS = 16;
const USUAL_WIDTHS = [64, 76];
/** Up to this length one piece is much of the secret, so the whole base64 is matched with a line break anywhere. */
const MAX_CUT_CHARACTERS = 76;
/** Matching a line break before this offset would hold back the ends of ordinary lines. See `earlyCutForms`. */
export const FIRST_CUT = 4;
/** In a secret with more lines than this, base64 is not matched across a line break. */
const MAX_LINES_CUT = 32;

/** Encodes a secret that follows `before` other bytes. `core` is the base64 that depends on the secret alone. */
function base64Of(secret: Buffer, before: number): [core: string, padded: string] {
  const padded = Buffer.concat([Buffer.alloc(before), secret]).toString('base64');
  const start = Math.ceil((before * 8) / 6);
  return [padded.slice(start, Math.floor(((before + secret.length) * 8) / 6)), padded.slice(start)];
}

/** Yields what follows a line break that comes too early in the base64 for the whole to be matched. */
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
  // The characters that JavaScript's two functions, RFC 3986, Python and an HTML form each escape.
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

/** As the writers of test reports escape XML: in text, in an attribute, all five signs, and as Go does. */
function* xmlForms(text: string): Generator<string> {
  const inText = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const inAttribute = inText.replaceAll('"', '&quot;');
  yield* [inText, inAttribute, inAttribute.replaceAll("'", '&apos;')];
  yield inText.replaceAll('"', '&#34;').replaceAll("'", '&#39;');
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
      for (const form of [...urlForms(bytes), ...xmlForms(each)]) forms.add(form);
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
