/* eslint-disable no-control-regex -- control characters are the subject */

/**
 * One escape: CSI, with its parameters and its letter; a string, such as OSC, with its kind and its text;
 * or a short one, with its letter. One that is cut off ends where it stops making sense, and never past its line.
 */
export const ESCAPE =
  /\x1b(?:\[([0-?]{0,128})[ -/]{0,4}([@-~]?)|([\]_PX^])([^\x07\x1b\r\n]{0,4096})(?:\x07|\x1b\\)?|[ -/]{1,4}[0-~]?|([0-~]?))/g;
/** Matches the start of an escape that more text could still add to. */
export const UNFINISHED =
  /^\x1b(?:\[[0-?]{0,128}[ -/]{0,4}|[\]_PX^][^\x07\x1b\r\n]{0,4096}\x1b?|[ -/]{0,4})$/;
export const CONTROL = /[\0-\x08\n-\x1f\x7f]/g;

export const withoutEscapes = (text: string) =>
  text.includes('\x1b') ? text.replace(ESCAPE, '') : text;

/** How many rows an escape moves the cursor down. */
export function rowsMoved(parameters: string | undefined, letter: string | undefined): number {
  if (parameters === undefined) return letter === 'M' ? -1 : 0;
  const count = parseInt(parameters) || 1;
  return letter === 'A' || letter === 'F' ? -count : letter === 'B' || letter === 'E' ? count : 0;
}

/** Whether a CSI's parameters mark it as private to some terminal. */
export const isPrivate = (parameters: string) => /^[<-?]/.test(parameters);
