/* eslint-disable no-control-regex -- control characters are the subject */

const ESCAPE =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|[\]_P][^\x07\x1b\n]{0,2048}(?:\x07|\x1b\\)|[ -/]*[0-~])/g;
/** What could turn out to be the start of an escape, or of CRLF, once more has come. */
const UNFINISHED = /(?:\x1b(?:\[[ -?]{0,64}|[\]_P][^\x07\x1b\n]{0,2048}\x1b?|[ -/]{0,8})|\r)$/;
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/g;

/**
 * Turns a stream's bytes, cut anywhere, into text to show: bad UTF-8 and control characters become
 * replacement marks, a terminal's escapes are left out, and any line ending is LF.
 */
export class ReadableText {
  private readonly decoder = new TextDecoder();
  private held = '';

  push(bytes: Uint8Array): string {
    const text = this.held + this.decoder.decode(bytes, { stream: true });
    this.held = UNFINISHED.exec(text)?.[0] ?? '';
    return clean(text.slice(0, text.length - this.held.length));
  }

  end(): string {
    return clean(this.held + this.decoder.decode());
  }
}

function clean(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(ESCAPE, '').replace(CONTROL, '\ufffd');
}
