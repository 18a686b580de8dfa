// The forms in which people keep logs compressed or bundled, and how each is recognised.

/* eslint-disable no-control-regex -- the marks are binary */

/** Each pattern is tried on the first bytes, read as Latin-1. */
const MARKS = {
  gzip: /^\x1f\x8b\x08/,
  // A zstd file may start with a skippable frame, as those of pzstd do.
  zstd: /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/,
  xz: /^\xfd7zXZ\0/,
  bzip2: /^BZh[1-9](?:1AY&SY|\x17rE8P)/,
  lz4: /^\x04\x22\x4d\x18/,
  zip: /^PK(?:\x03\x04|\x05\x06)/,
  tar: /^[^]{257}ustar[\0 ]/,
  '7z': /^7z\xbc\xaf\x27\x1c/,
  rar: /^Rar!\x1a\x07/,
  compress: /^\x1f\x9d/,
};

export type Packing = keyof typeof MARKS;

/** So many bytes are enough to recognise any packing. */
export const PACKING_MARK_BYTES = 263;

/** Returns undefined if the data does not start as a packed file does. */
export function packingOf(start: Uint8Array): Packing | undefined {
  const text = String(
    Reflect.apply(String.fromCharCode, null, start.subarray(0, PACKING_MARK_BYTES)),
  );
  return (Object.keys(MARKS) as Packing[]).find((name) => MARKS[name].test(text));
}
