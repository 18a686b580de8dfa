import { prepareEmulators } from '../../cloud/emulators.js';
import { butler, GO_BUTLER } from './butler.js';
import { CLICKHOUSE } from './clickhouse.js';
import { cloud } from './cloud.js';
import { latency } from './latency.js';
import { builds, small } from './many-runs.js';
import { reading } from './reading.js';
import { writing } from './writing.js';
import { VICTORIA_LOGS } from './victoria-logs.js';

export const PEER_PARTS = { builds, small, writing, reading, latency, butler, cloud };

const BOTH = [VICTORIA_LOGS.install, CLICKHOUSE.install];
const INSTALLERS = {
  builds: BOTH,
  small: BOTH,
  butler: GO_BUTLER.install,
  cloud: prepareEmulators,
};

/** It needs the network, which the parts do not have. */
export function installPeers(parts) {
  for (const install of new Set(parts.flatMap((name) => INSTALLERS[name] ?? VICTORIA_LOGS.install)))
    install();
}
