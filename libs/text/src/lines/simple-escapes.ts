// Recognises, in bytes, the few escapes that nearly all colours and progress bars are made of. Whatever is not known
// here is left to the terminal.

export const [BACKSPACE, TAB, ESC, SPACE, DEL] = [0x08, 0x09, 0x1b, 0x20, 0x7f];
const [ZERO, NINE, SEMICOLON, QUESTION_MARK, BRACKET] = [0x30, 0x39, 0x3b, 0x3f, 0x5b];
const MAX_PARAMETER_BYTES = 64;
const MAX_ROW_DIGITS = 8;
const CONCEAL = 8;

/** `colour` sets only the text's colour. `switch` sets a mode of the terminal, such as whether the cursor shows, and draws nothing. */
type Kind =
  | 'style'
  | 'colour'
  | 'reset'
  | 'erase start'
  | 'erase rest'
  | 'erase row'
  | 'return'
  | 'other row'
  | 'switch';

const ERASURES = ['erase rest', 'erase start', 'erase row'] as const;

/** The escape that was last read. This one object is reused, so that none is allocated for each. */
export const lastEscape = { kind: 'style' as Kind, end: 0 };

const isColour = (code: number) =>
  (code >= 30 && code <= 39 && code !== 38) || (code >= 90 && code <= 97);

/** Whether an escape only changes how later text looks. */
export const isStyle = (kind: Kind) => kind === 'colour' || kind === 'reset' || kind === 'style';

function kindOf(letter: number, last: number, count: number): Kind | undefined {
  const only = count === 1 ? last : undefined;
  if (letter === 0x6d /* m */)
    return only === 0 ? 'reset' : isColour(only ?? 0) ? 'colour' : 'style';
  if (letter === 0x4b /* K */) return ERASURES[only ?? -1];
  if (letter === 0x41 /* A */ || letter === 0x42 /* B */)
    return count === 1 ? 'other row' : undefined;
  return letter === 0x47 /* G */ && (only === 0 || only === 1) ? 'return' : undefined;
}

/** Reads `ESC ( B`, which `tput sgr0` prints, or `ESC =` or `ESC >`, which a pager does. */
function readShortSwitch(data: Uint8Array, start: number): boolean {
  const isCharset = data[start + 1] === 0x28 /* ( */ && data[start + 2] === 0x42; /* B */
  if (!isCharset && data[start + 1] !== 0x3d /* = */ && data[start + 1] !== 0x3e /* > */)
    return false;
  lastEscape.kind = 'switch';
  lastEscape.end = start + (isCharset ? 3 : 2);
  return true;
}

/** Reads the escape that starts at `start` into `lastEscape`. Returns false unless it is a simple one that conceals nothing. */
export function readEscape(data: Uint8Array, start: number): boolean {
  if (data[start + 1] !== BRACKET) return readShortSwitch(data, start);
  const isPrivate = data[start + 2] === QUESTION_MARK;
  let at = start + (isPrivate ? 3 : 2);
  let value = 0;
  let count = 1;
  let mayConceal = false;
  for (const limit = at + MAX_PARAMETER_BYTES; at < limit; at++) {
    const byte = data[at] ?? 0;
    if (byte >= ZERO && byte <= NINE) {
      value = 10 * value + byte - ZERO;
      continue;
    }
    mayConceal ||= value === CONCEAL;
    if (byte === SEMICOLON) {
      value = 0;
      count++;
      continue;
    }
    const isSwitch = byte === 0x68 /* h */ || byte === 0x6c; /* l */
    const kind = isPrivate ? (isSwitch ? 'switch' : undefined) : kindOf(byte, value, count);
    if (!kind || (mayConceal && isStyle(kind))) return false;
    if (kind === 'other row' && at - start > 2 + MAX_ROW_DIGITS) return false;
    lastEscape.kind = kind;
    lastEscape.end = at + 1;
    return true;
  }
  return false;
}
