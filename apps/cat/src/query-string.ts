export type QueryParameters = Record<string, string | number | boolean | string[] | undefined>;

/** Leaves out the values that are absent or empty. */
export function queryString(parameters: QueryParameters): string {
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values ?? []]
      .flat()
      .flatMap((value) => (value === '' ? [] : [[name, String(value)] as [string, string]])),
  );
  return new URLSearchParams(pairs).toString();
}

export const asTime = (ms?: number) => (ms === undefined ? undefined : new Date(ms).toJSON());
