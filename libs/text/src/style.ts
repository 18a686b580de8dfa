export const [BOLD, DIM, ITALIC, UNDERLINE, INVERSE, STRIKE] = [1, 2, 4, 8, 16, 32];
/** No row has text in this style, as concealed text is left out. */
export const CONCEALED = 64;
/** Added to a 24-bit colour, to tell it from one of the 256. */
export const RGB = 0x1000000;

/** A style is immutable, so equal styles are usually the same object. */
export interface Style {
  readonly fg?: number | null;
  readonly bg?: number | null;
  readonly flags?: number;
  readonly link?: string;
}

const SETS: Record<number, number> = {
  1: BOLD,
  2: DIM,
  3: ITALIC,
  4: UNDERLINE,
  7: INVERSE,
  8: CONCEALED,
  9: STRIKE,
  21: UNDERLINE,
};
const CLEARS: Record<number, number> = {
  22: BOLD | DIM,
  23: ITALIC,
  24: UNDERLINE,
  27: INVERSE,
  28: CONCEALED,
  29: STRIKE,
};

/** Takes a colour, `5;n` or `2;r;g;b`, off the front of the codes. */
function takeColour(codes: number[]): number | undefined {
  const kind = codes.shift();
  const parts = codes.splice(0, kind === 2 ? 3 : 1).map((part) => Math.min(255, part));
  const [first, green = 0, blue = 0] = parts;
  if (first === undefined) return undefined;
  return kind === 2 ? RGB + (first << 16) + (green << 8) + blue : first;
}

/** Returns undefined for the plain style. */
export function styleOf({ fg, bg, flags, link }: Style): Style | undefined {
  if (fg == null && bg == null && !flags && !link) return undefined;
  return { fg: fg ?? undefined, bg: bg ?? undefined, flags: flags || undefined, link };
}

/** Returns the style in which the next line starts. A link, or concealment, ends with its line. */
export function afterLine(style: Style | undefined): Style | undefined {
  const { link, flags = 0 } = style ?? {};
  return link || flags & CONCEALED
    ? styleOf({ ...style, link: undefined, flags: flags & ~CONCEALED })
    : style;
}

/** Returns the style after `ESC [ parameters m`. Codes that would make text blink are ignored. */
export function restyled(style: Style | undefined, parameters: string): Style | undefined {
  let { fg, bg, flags = 0 } = style ?? {};
  const codes = parameters
    // The form with colons can have an empty colour space, and says which kind of underline.
    .replace(/\b([345]8:2):\d*(?=(:\d*){3})/g, '$1')
    .replace(/\b4:(\d)/g, (_, kind) => (kind === '0' ? '24' : '4'))
    .split(/[;:]/)
    .map((code) => Number(code) || 0);
  for (let code; (code = codes.shift()) !== undefined;) {
    const [tens, named] = [Math.floor(code / 10), code % 10];
    const colour = () => (named === 9 ? undefined : named === 8 ? takeColour(codes) : named);
    if (code === 0) [fg, bg, flags] = [undefined, undefined, 0];
    else if (tens === 3) fg = colour();
    else if (tens === 4) bg = colour();
    else if (tens === 9 && named < 8) fg = 8 + named;
    else if (tens === 10 && named < 8) bg = 8 + named;
    else if (code === 58) takeColour(codes);
    else flags = (flags | (SETS[code] ?? 0)) & ~(CLEARS[code] ?? 0);
  }
  return styleOf({ fg, bg, flags, link: style?.link });
}
