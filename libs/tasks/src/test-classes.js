import { logdog } from '@logdog/wire';

export const GREET = {
  id: 'greet',
  payload: logdog.store.NameRecord,
  kind: 'follows-caller',
  queue: 'main',
};
export const LINK = {
  id: 'link',
  payload: logdog.store.StreamLink,
  kind: 'transactional',
  queue: 'main',
};
