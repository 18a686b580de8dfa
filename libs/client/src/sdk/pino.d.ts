// A pino transport: `pino({ transport: { target: 'logdog/pino', options: { project: 'web' } } })`.

/// <reference types="node" />

import type { Writable } from 'node:stream';
import type { RunOptions } from './api.js';

export interface PinoOptions extends Omit<RunOptions, 'onWarning'> {
  /** The stream's name. The default is `log`. */
  name?: string;
  /** Where pino has been told to put the message. The default is `msg`. */
  messageKey?: string;
}

/** Opens a run, and closes it when the stream ends. It can also be given to pino as a destination. */
export default function transport(options?: PinoOptions): Promise<Writable>;
