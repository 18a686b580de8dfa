import {
  ARCHIVE_STREAM,
  CLEAN_STAGING,
  COORDINATOR_SERVICES,
  type CoordinatorServices,
  type Environment,
  ENVIRONMENT,
} from '@logdog/service';
import { Inject, Module, type OnModuleInit } from '@nestjs/common';
import { Archivist } from './archivist.ts';

@Module({})
export class ArchivistModule implements OnModuleInit {
  constructor(
    @Inject(COORDINATOR_SERVICES) private readonly coordinator: CoordinatorServices,
    @Inject(ENVIRONMENT) private readonly environment: Environment,
  ) {}

  onModuleInit(): void {
    const archivist = new Archivist(this.coordinator, this.environment);
    const { tasks } = this.environment;
    tasks.handle(ARCHIVE_STREAM, (task, { signal }) => archivist.archive(task, signal));
    tasks.handle(CLEAN_STAGING, (task) => archivist.cleanUp(task));
  }
}
