import { hasCode, LogDogError, messageOf } from '@logdog/base';

/** Makes the transient error that stands for any failure of the data folder. It says nothing about the data in it. */
export function diskTrouble(verb: 'read' | 'written', cause: unknown): LogDogError {
  const mend = hasCode(cause, 'EMFILE', 'ENFILE')
    ? "raise the server's limit on open files"
    : 'check its disk';
  const message = `The data folder cannot be ${verb} (${messageOf(cause)}): ${mend}.`;
  return new LogDogError('UNAVAILABLE', message, { cause });
}
