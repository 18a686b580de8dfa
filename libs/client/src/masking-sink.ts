import { type Tags, toName } from '@logdog/names';
import type { StepNews } from '@logdog/wire';
import { shorten } from './run-status.ts';
import type { Delivery, RunEnd, Sink, StreamOptions, StreamWriter } from './sink.ts';
import { maskBytes, Masker, maskText } from './masking/masker.ts';
import { type Secrets, secretsLimit } from './masking/secrets.ts';
import { type Masked, TextMasker } from './masking/text-masker.ts';

const MAX_STEP_COMMAND_BYTES = 32 * 1024;

export const TOO_SHORT =
  'is under 4 bytes, and masking it would riddle the log, so it is not masked.';

export function maskTags(secrets: Secrets, tags: Tags = {}): Tags {
  return Object.fromEntries(
    Object.entries(tags).map(([key, value]) => [maskName(secrets, key), maskText(secrets, value)]),
  );
}

/** Masks a name, and keeps the result valid. A name with no secret is left as it is, even if it is not valid. */
export function maskName(secrets: Secrets, name: string): string {
  const masked = maskText(secrets, name);
  return masked === name ? name : toName(masked, 'x');
}

/** The command is cut only after masking, so that no part of a secret is left. A header has room for only so much of it. */
function maskStep(secrets: Secrets, { name, command, end, ...step }: StepNews): StepNews {
  return {
    ...step,
    name: maskName(secrets, name),
    command: shorten(
      command.map((word) => maskText(secrets, word)),
      MAX_STEP_COMMAND_BYTES,
    ),
    end: end && { ...end, error: end.error && maskText(secrets, end.error) },
  };
}

/** Receives a stream's output after masking. */
export type Echo = (masked: Masked) => Promise<void>;

export interface MaskedWriter extends Omit<StreamWriter, 'end'> {
  /** Ends the stream, and resolves once the echo has received what was held back. */
  end(): Promise<void>;
}

/** Lets nothing through to a sink before it has been masked. */
export class MaskingSink {
  private readonly open = new Set<() => Promise<void>>();
  private isOverLimitKnown = false;

  constructor(
    private readonly sink: Sink,
    readonly secrets: Secrets,
    private readonly say: (message: string) => void,
  ) {}

  openStream(options: StreamOptions, echo?: Echo): MaskedWriter {
    const { secrets } = this;
    const { name, tags, contentType, type = 'text' } = options;
    const stream = this.sink.openStream({
      ...options,
      name: maskName(secrets, name),
      tags: maskTags(secrets, tags),
      step: options.step && maskStep(secrets, options.step),
      contentType: contentType && maskText(secrets, contentType),
    });
    const text =
      type === 'text' &&
      new TextMasker(secrets, () => this.say(`The value of an ::add-mask:: line ${TOO_SHORT}`));
    const bytes = new Masker(secrets);
    // Start every write before waiting for any, so that a write takes its data at once.
    const pass = async (parts: Masked[]) => {
      const all = parts.filter(({ data }) => data.length > 0 || type === 'datagram');
      if (secrets.isOverLimit) this.warnOfLimit();
      const echoed = Promise.all(echo ? all.map(echo) : []);
      // A stream that fails must not let the writer outrun the echo.
      await Promise.all(
        all.map(({ data, declared }) =>
          stream.write((this.sink.learnsSecrets && declared) || data),
        ),
      ).finally(() => echoed);
    };
    const end = async () => {
      if (!this.open.delete(end)) return;
      const passing = pass(type === 'datagram' ? [] : [text ? text.end() : { data: bytes.end() }]);
      stream.end();
      // Whoever closes the sink is told of any failure.
      await passing.catch(() => undefined);
    };
    this.open.add(end);
    return {
      write: (data) =>
        pass(
          text
            ? [...text.push(data)]
            : [{ data: type === 'datagram' ? maskBytes(secrets, data) : bytes.push(data) }],
        ),
      stored: (options) => stream.stored(options),
      markCut: () => stream.markCut?.(),
      end,
    };
  }

  /** Tells the user, and the run's readers, of something that was dropped or could not be done. */
  warn(message: string): void {
    this.report(maskText(this.secrets, message));
  }

  /** Adds a warning to the run's record without printing it, for what the user has been told already. */
  record(message: string): void {
    this.keep(maskText(this.secrets, message));
  }

  recordStep(step: StepNews): void {
    this.sink.recordStep?.(maskStep(this.secrets, step));
  }

  close(end: RunEnd): Promise<Delivery> {
    return this.sink.close(this.endStreams(end));
  }

  closeNow(end: RunEnd): Delivery | undefined {
    return this.sink.closeNow?.(this.endStreams(end));
  }

  abandon(): void {
    this.sink.abandon();
  }

  private warnOfLimit(): void {
    if (this.isOverLimitKnown) return;
    this.isOverLimitKnown = true;
    this.report(
      `The run has over ${secretsLimit()}, which is the limit, so all further output is masked: declare fewer.`,
    );
  }

  private report(masked: string): void {
    this.say(masked);
    this.keep(masked);
  }

  private keep(masked: string): void {
    try {
      this.sink.record?.(masked);
    } catch {
      // A warning is often about this very sink, and must not become a failure itself.
    }
  }

  /** Ends every open stream, and returns the run's end with its error masked. */
  private endStreams({ error, ...end }: RunEnd): RunEnd {
    for (const endStream of this.open) void endStream();
    return { ...end, error: error && maskText(this.secrets, error) };
  }
}
