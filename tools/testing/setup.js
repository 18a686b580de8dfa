import fc from 'fast-check';

// The same cases every time, so that a failure is the change's doing. SEED=n tries others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

// Google's clients must never look for a metadata server, whatever a test forgets to tell them.
process.env.METADATA_SERVER_DETECTION = 'none';
