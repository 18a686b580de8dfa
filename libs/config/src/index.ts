export type { Member } from './access-schema.ts';
export { CloudSettings } from './cloud-settings.ts';
export { readBytes } from './config-file.ts';
export { memberLists } from './config-rules.ts';
export { type Config, jsonSchema, parsePublicUrl, PUBLIC_URL_MEND } from './config-schema.ts';
export {
  basePath,
  baseUrl,
  exportDestination,
  parseConfig,
  retentionMs,
  settingsOf,
} from './config.ts';
export { type ConfigSource, onConfigChange, replaceConfig, watchConfig } from './live-config.ts';
