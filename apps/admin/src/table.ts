import { align, printable, printLines } from '@logdog/base';

type Row = Record<string, string | number | undefined>;

/** Prints rows as JSON lines, or as a table whose headings are the keys. */
export function printTable(rows: Row[], { json }: { json?: boolean }, withHeading = true) {
  if (json) return printLines(rows.map((row) => JSON.stringify(row)));
  const heading = Object.keys(rows[0] ?? {}).map((key) =>
    key.replace(/[A-Z]/g, ' $&').toUpperCase(),
  );
  const cells = rows.map((row) =>
    Object.values(row).map((value) => printable(String(value ?? '')) || '-'),
  );
  return printLines(align(withHeading && rows.length > 0 ? [heading, ...cells] : cells));
}
