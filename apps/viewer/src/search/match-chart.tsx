import { counted } from '@logdog/base/wording';

const BARS = 60;
const DAY_MS = 86_400_000;

/** A histogram of the start times of the searched runs and the matching runs. Both lists are newest first. */
export function MatchChart({
  searchedMs,
  matchingMs,
}: {
  searchedMs: number[];
  matchingMs: number[];
}) {
  const [fromMs = 0, toMs = 0, firstMs = 0] = [searchedMs.at(-1), searchedMs[0], matchingMs.at(-1)];
  const barOf = (ms: number) => Math.round(((BARS - 1) * (ms - fromMs)) / (toMs - fromMs || 1));
  const bars = Array.from({ length: BARS }, () => ({ all: 0, matching: 0 }));
  const barAt = (ms: number) => bars[barOf(ms)] ?? { all: 0, matching: 0 };
  for (const ms of searchedMs) barAt(ms).all++;
  for (const ms of matchingMs) barAt(ms).matching++;
  const tallest = Math.max(...bars.map(({ all }) => all));
  const height = (count: number) => ({
    height: count > 0 ? `max(3px, ${(100 * count) / tallest}%)` : 0,
  });
  const label = (ms: number) =>
    new Date(ms).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: toMs - fromMs < 7 * DAY_MS ? 'short' : undefined,
    });
  return (
    <figure
      class="chart"
      role="img"
      aria-label={`Matching runs over time. The first began ${label(firstMs)}.`}
    >
      <div class="bars">
        {bars.map(({ all, matching }, at) => (
          <div
            key={at}
            class={at === barOf(firstMs) ? `first ${at > BARS / 2 ? 'late' : ''}` : undefined}
            title={
              all > 0
                ? `${matching} of ${counted(all, 'run')}, about ${label(fromMs + (at * (toMs - fromMs)) / (BARS - 1))}`
                : undefined
            }
          >
            <i style={height(all - matching)} />
            <b style={height(matching)} />
          </div>
        ))}
      </div>
      <p class="dim">
        <span>{label(fromMs)}</span>
        <span>Runs: blue ones match</span>
        <span>{label(toMs)}</span>
      </p>
    </figure>
  );
}
