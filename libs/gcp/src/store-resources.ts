import type { protos } from '@google-cloud/bigtable';
import { DATA_FORMAT } from '@logdog/storage';
import { ignoring, Service } from './backend.ts';
import { FAMILIES } from './bigtable.ts';
import { type BigtableSettings, tableNameOf } from './bigtable-rows.ts';
import { type StorageSettings, storageService } from './cloud-storage.ts';
import { DatastoreDatabase } from './datastore.ts';
import type { DatastoreSettings } from './datastore-entities.ts';
import { problems, type Resource, type Resources } from './resource.ts';

type GcRule = protos.google.bigtable.admin.v2.IGcRule | null | undefined;

/** Whether a garbage-collection rule deletes even the latest version of a cell, once that is old. */
function dropsByAge(rule: GcRule): boolean {
  const all = rule?.intersection?.rules ?? [];
  const any = rule?.union?.rules ?? [];
  return Boolean(rule?.maxAge) || any.some(dropsByAge) || (all.length > 0 && all.every(dropsByAge));
}

export function bigtableResources(settings: BigtableSettings): Resources {
  const admin = Service.overGrpc('Bigtable', settings, {}, async (options) => {
    const { BigtableTableAdminClient } =
      await import('@google-cloud/bigtable/build/src/v2/index.js');
    return new BigtableTableAdminClient(options);
  });
  const instances = Service.overGrpc('Bigtable', settings, {}, async (options) => {
    const { BigtableInstanceAdminClient } =
      await import('@google-cloud/bigtable/build/src/v2/index.js');
    return new BigtableInstanceAdminClient(options);
  });
  const name = tableNameOf(settings);
  const parent = name.replace(/\/tables\/.*/, '');
  const inspectProfile = async () => {
    const id = settings.appProfile || 'default';
    const request = { name: `${parent}/appProfiles/${id}` };
    // The emulator has no app profiles.
    const [profile] =
      (await instances
        .call('GetAppProfile', (client, options) => client.getAppProfile(request, options))
        .catch(ignoring('UNIMPLEMENTED'))) ?? [];
    return problems([
      profile && !profile.singleClusterRouting,
      `The app profile "${id}" can read from a cluster that lacks the latest blocks: name one with single-cluster routing in cloud.bigtable.appProfile.`,
    ]);
  };
  const families = Object.values(FAMILIES);
  const table: Resource = {
    kind: 'table',
    name,
    setting: 'cloud.bigtable',
    backend: settings,
    needs: `the instance ${settings.instance} and its app profile`,
    async inspect() {
      const found = await admin.find('GetTable', (client, options) =>
        client.getTable({ name }, options),
      );
      if (!found) return undefined;
      const ofFamilies = families.flatMap((id) => {
        const family = found.columnFamilies?.[id];
        return problems(
          [!family, `It has no column family "${id}": add that, keeping one version.`],
          [
            dropsByAge(family?.gcRule),
            `Its family "${id}" drops old cells, which would cut the start off a long run: collect by versions alone.`,
          ],
        );
      });
      return [...ofFamilies, ...(await inspectProfile())];
    },
    async create() {
      const columnFamilies = Object.fromEntries(
        families.map((id) => [id, { gcRule: { maxNumVersions: 1 } }]),
      );
      const request = { parent, tableId: settings.table, table: { columnFamilies } };
      await admin.call('CreateTable', (client, options) => client.createTable(request, options));
    },
  };
  return { resources: [table], close: () => Promise.all([admin.close(), instances.close()]) };
}

export function datastoreResources(settings: DatastoreSettings): Resources {
  const database = new DatastoreDatabase(settings);
  const id = settings.database || '(default)';
  const catalog: Resource = {
    kind: 'catalog',
    name: `projects/${settings.project}/databases/${id}/namespaces/${settings.namespace}`,
    setting: 'cloud.datastore',
    backend: settings,
    needs: `the database ${id}, in Datastore mode`,
    async inspect() {
      const version = await database.formatVersion();
      if (version === undefined) return undefined;
      return problems([
        version > DATA_FORMAT,
        `It has format ${version}, and this LogDog knows ${DATA_FORMAT}: upgrade LogDog.`,
      ]);
    },
    create: () => database.markFormat(),
  };
  return { resources: [catalog], close: () => database.close() };
}

export function storageResources(settings: StorageSettings): Resources {
  const service = storageService(settings, {});
  const bucket: Resource = {
    kind: 'bucket',
    name: `gs://${settings.bucket}`,
    setting: 'cloud.storage',
    backend: settings,
    async inspect() {
      const found = await service.find('buckets.get', (client) => client.getMetadata());
      if (!found) return undefined;
      return problems(
        [
          found.lifecycle?.rule?.some(({ action }) => action.type === 'Delete'),
          'A lifecycle rule deletes objects, which the catalog would still name: remove it, and set retention in the config.',
        ],
        [
          found.versioning?.enabled,
          'It keeps old versions, so deleted logs would stay: turn versioning off.',
        ],
        [
          found.retentionPolicy?.retentionPeriod,
          'It has a retention policy, so archives could not be replaced or deleted: remove that.',
        ],
      );
    },
    async create() {
      const iamConfiguration = {
        uniformBucketLevelAccess: { enabled: true },
        publicAccessPrevention: 'enforced',
      };
      await service.call('buckets.insert', (client) =>
        client.create({ location: settings.location, iamConfiguration }),
      );
    },
  };
  return { resources: [bucket] };
}
