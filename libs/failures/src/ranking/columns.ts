/** One value for each line. */
export type Column = Float32Array;

export function columnOf(length: number, valueAt: (at: number) => number | boolean): Column {
  const column = new Float32Array(length);
  for (let at = 0; at < length; at++) column[at] = Number(valueAt(at));
  return column;
}

/** Returns a function that sums a column from one index up to, but without, another. */
export function summing(column: Column): (from: number, to: number) => number {
  const sums = new Float64Array(column.length + 1);
  for (let at = 0; at < column.length; at++) sums[at + 1] = (sums[at] ?? 0) + (column[at] ?? 0);
  return (from, to) => (sums[Math.min(to, column.length)] ?? 0) - (sums[Math.max(from, 0)] ?? 0);
}

/** For each line, the index of the nearest marked line after it or, with a `step` of -1, before it. */
export function nearest(marked: Column, step: 1 | -1): Int32Array {
  const found = new Int32Array(marked.length);
  for (
    let at = step > 0 ? marked.length - 1 : 0, last = -1;
    at >= 0 && at < marked.length;
    at -= step
  ) {
    found[at] = last;
    if (marked[at]) last = at;
  }
  return found;
}
