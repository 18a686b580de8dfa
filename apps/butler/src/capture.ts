// Copies one of the command's outputs to a stream, and echoes it to the butler's own output.

import { type Clock, messageOf, printable, quote } from '@logdog/base';
import { type MaskedWriter, type MaskingSink, type StreamOptions } from '@logdog/client';
import { FrameReader } from '@logdog/wire';
import { Echo } from './echo.ts';
import { unloggedSink } from './open-run.ts';

/** A closed output ends its stream after this delay. If the run ends sooner, both ends share one bundle. */
const EARLY_END_MS = 100;

export interface Capture {
  stream: StreamOptions;
  echo?: NodeJS.WritableStream;
}

/** Logs and echoes one output. Errors never reach the command: output is always read, and echoed if maskable. */
export class CapturedOutput {
  readonly echo: Echo;
  private readonly writer: MaskedWriter;
  private readonly frames: FrameReader | undefined;
  private hasFailed = false;

  constructor(
    private readonly sink: MaskingSink,
    private readonly capture: Capture,
  ) {
    const { stream, echo } = capture;
    this.echo = new Echo(echo);
    this.frames = stream.type === 'datagram' ? new FrameReader() : undefined;
    try {
      this.writer = sink.openStream(stream, this.echo.write);
    } catch (error) {
      this.fail(error);
      this.writer = unloggedSink(sink.secrets).openStream({ name: 'echo' }, this.echo.write);
    }
  }

  async write(chunk: Buffer): Promise<void> {
    try {
      for (const data of this.frames?.push(chunk) ?? [chunk]) await this.writer.write(data);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Call when the command closes this output, so the next program in a pipeline need not wait for the run's end. */
  async endSoon(clock: Clock): Promise<void> {
    if (!this.echo.canEnd) return;
    await clock.sleep(EARLY_END_MS);
    await this.writer.end().catch((error: unknown) => this.fail(error));
    this.echo.end();
  }

  private fail(error: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const why = printable(messageOf(error));
    this.sink.warn(`Some or all of ${quote(this.capture.stream.name)} is not logged (${why}).`);
  }
}
