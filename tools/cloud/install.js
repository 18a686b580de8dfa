// Builds the emulators that can be built, so that CI can do that while other suites run.

import { prepareEmulators } from './emulators.js';

prepareEmulators();
