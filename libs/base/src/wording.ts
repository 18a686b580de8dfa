const MAX_QUOTED_CHARACTERS = 200;

/** Makes untrusted text fit for a message: short, in quotes, and with no control characters. */
export function quote(text: string): string {
  const cut = text.length > MAX_QUOTED_CHARACTERS;
  return printable(JSON.stringify(cut ? `${text.slice(0, MAX_QUOTED_CHARACTERS)}…` : text));
}

/** Spells out control characters, so that a terminal shows the text and does not obey it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Formats a count with its noun: "1 line", "2 lines", "3 entries". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

/** A command as one would type it into a shell. */
export function commandLine(command: readonly string[]): string {
  const word = (arg: string) =>
    /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`;
  return printable(command.map(word).join(' '));
}

/** Formats a duration: "340ms", "12.5s", "3m07s", "2h05m". */
export function duration(ms: number): string {
  if (ms < 1000) return `${Math.max(0, Math.floor(ms))}ms`;
  if (ms < 60_000) return `${(Math.floor(ms / 100) / 10).toFixed(1)}s`;
  const pair = (small: number, units: string) =>
    `${Math.floor(small / 60)}${units.charAt(0)}${String(small % 60).padStart(2, '0')}${units.charAt(1)}`;
  return ms < 3_600_000 ? pair(Math.floor(ms / 1000), 'ms') : pair(Math.floor(ms / 60_000), 'hm');
}

/** Returns as much of the text as fits in `maxBytes` of UTF-8, in whole characters. */
export function cutToBytes(text: string, maxBytes: number): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read);
}
