export { ArchivistModule } from './archivist-module.ts';
