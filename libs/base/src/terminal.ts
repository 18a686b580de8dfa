/** Says something to the person at a command, without touching its output. */
export function tell(message: string): void {
  process.stderr.write(`logdog: ${message}\n`);
}
