// A program picks its colours with no idea of our background, so each pair is made readable here.

import { DIM, INVERSE, RGB, type Style } from './style.ts';

export type Theme = 'light' | 'dark';
type Rgb = number[];

/** WCAG asks for 4.5. The margin above that allows for a tinted row. */
const MIN_CONTRAST = 5.7;

export const PAGE_COLOURS = {
  light: { text: 0x1f2430, background: 0xffffff },
  dark: { text: 0xd9dee7, background: 0x12151b },
};

export const NAMED_COLOURS = {
  light: [
    0x1f2430, 0xb8222b, 0x16702f, 0x845a00, 0x0b5cc4, 0x8a36b8, 0x0b6b78, 0x5a6270, 0x5a6270,
    0xb8222b, 0x16702f, 0x845a00, 0x0b5cc4, 0x8a36b8, 0x0b6b78, 0x1f2430,
  ],
  dark: [
    0x98a1b0, 0xff8580, 0x6ad18a, 0xe3b758, 0x7fb4ff, 0xd3a0ff, 0x62cfdc, 0xd9dee7, 0x98a1b0,
    0xffa09c, 0x8be3a5, 0xf2d07e, 0xa3c9ff, 0xe0bcff, 0x8ce2ec, 0xffffff,
  ],
};
/** The 16 colours unadjusted for the theme, for use with a background colour, where black must be black. */
const TRUE_COLOURS = [
  0x000000, 0xc23030, 0x2a9d4a, 0xd7a800, 0x2563c9, 0xa040b8, 0x1a9fb0, 0xd0d0d0, 0x666666,
  0xf05555, 0x4cd070, 0xf5dc4a, 0x5a95f5, 0xd070e0, 0x50d8e8, 0xffffff,
];

const split = (hex: number): Rgb => [16, 8, 0].map((shift) => (hex >> shift) & 255);
const css = (rgb: Rgb) =>
  `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
const mix = (a: Rgb, b: Rgb, share: number) =>
  a.map((part, at) => part + ((b[at] ?? 0) - part) * share);

function rgbOf(colour: number, named: number[]): Rgb {
  if (colour >= RGB || colour < 16) return split(named[colour] ?? colour);
  if (colour >= 232) return Array<number>(3).fill(8 + 10 * (colour - 232));
  return [36, 6, 1]
    .map((unit) => Math.floor((colour - 16) / unit) % 6)
    .map((step) => step && 55 + 40 * step);
}

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((part) =>
    part <= 10 ? part / 3295 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

export function contrast(a: Rgb, b: Rgb): number {
  const ratio = luminance(a) / luminance(b);
  return Math.max(ratio, 1 / ratio);
}

/** Returns a style's CSS colours. The text's colour keeps its hue, but moves towards black or white until readable. */
export function readableColours(
  { fg, bg, flags = 0 }: Style,
  theme: Theme,
): { text: string; background?: string } {
  const page = PAGE_COLOURS[theme];
  let text =
    fg == null ? split(page.text) : rgbOf(fg, bg == null ? NAMED_COLOURS[theme] : TRUE_COLOURS);
  let back = bg == null ? split(page.background) : rgbOf(bg, TRUE_COLOURS);
  if (flags & INVERSE) [text, back] = [back, text];
  if (flags & DIM) text = mix(text, back, 0.35);
  const far = split(contrast(back, split(0)) > contrast(back, split(0xffffff)) ? 0 : 0xffffff);
  let shown = text;
  for (let step = 1; step <= 20 && contrast(shown, back) < MIN_CONTRAST; step++)
    shown = mix(text, far, step / 20);
  return { text: css(shown), background: bg != null || flags & INVERSE ? css(back) : undefined };
}

/** Returns the closest of the 16 named colours, for a page that can only use CSS classes. */
export function nearestNamed(colour: number): number {
  if (colour < 16) return colour;
  const rgb = rgbOf(colour, TRUE_COLOURS);
  const distances = TRUE_COLOURS.map((each) =>
    Math.hypot(...split(each).map((part, at) => part - (rgb[at] ?? 0))),
  );
  return distances.indexOf(Math.min(...distances));
}
