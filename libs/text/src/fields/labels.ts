// The labels that Docker, Compose and kubectl print before a line, to say where and when it was written. They are
// meant for people, so they stay on the screen. Fields, errors and `^` see the line that follows them.

const LABELS = new RegExp(
  [
    // `kubectl logs --prefix`; or else Compose and `docker service logs`.
    String.raw`^(?:\[pod/(?<pod>[\w.-]+)/(?<inPod>[\w.-]+)\] |(?<container>[a-z][a-z\d_.@-]{0,127}|\w[\w.-]{0,127}[a-z][-_]\d{1,3}) {1,128}\|(?: |$))?`,
    // `--timestamps`, and CI systems that put a time before every line.
    String.raw`(?:(?<time>\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?<fraction>\.\d{1,9})?(?:Z|[+-]\d\d:\d\d)) )?`,
  ].join(''),
);

export interface Unlabelled {
  text: string;
  /** What the labels say, as fields. It is absent if the line has none. */
  fields?: { time?: string; pod?: string; container?: string };
  /** Whether a container tool wrote the labels. Those tools give a time in nanoseconds, and CI systems do not. */
  isFromContainer?: boolean;
}

export function withoutLabels(line: string): Unlabelled {
  const match = LABELS.exec(line);
  if (!match?.[0]) return { text: line };
  const {
    pod,
    inPod,
    container = inPod,
    time,
    fraction,
  } = match.groups as Partial<Record<string, string>>;
  return {
    text: line.slice(match[0].length),
    fields: { ...(time && { time }), ...(pod && { pod }), ...(container && { container }) },
    isFromContainer: Boolean(container) || fraction?.length === 10,
  };
}
