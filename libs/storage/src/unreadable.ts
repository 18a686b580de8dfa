import { hasCode } from '@logdog/base';

/** Whether an error means that one archive cannot be read, and not that its whole store is away for a while. */
export const isUnreadable = (error: unknown) =>
  hasCode(error, 'NOT_FOUND', 'DATA_LOSS', 'PERMISSION_DENIED', 'EACCES', 'EPERM', 'EIO', 'EISDIR');
