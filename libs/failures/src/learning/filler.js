// Lines from which staging.js makes up the parts of a build that are not its failure.

/** Errors of the kind that builds print and then get over. */
export const DECOYS = [
  'error: retrying in 2 seconds',
  'Error: connect ECONNREFUSED 127.0.0.1:5432',
  'curl: (7) Failed to connect to localhost port 8080: Connection refused',
  "rm: cannot remove 'build': No such file or directory",
  'fatal: No names found, cannot describe anything.',
  'Error response from daemon: No such container: db',
  'ERROR: cache not found, building from scratch',
  'java.net.SocketTimeoutException: Read timed out\n\tat java.base/java.net.Socket.read(Socket.java:966)',
  'Traceback (most recent call last):\n  File "<string>", line 1, in <module>\nModuleNotFoundError: No module named \'uvloop\'',
  'conftest.c:2:10: fatal error: sys/event.h: No such file or directory\nchecking for kqueue... no',
  'TypeError: expected a string\n    at parse (src/parse.js:4:11)',
];

/** How a tool says that all went well, whatever it printed on the way. */
export const PASSES = [
  '========== 28 passed, 1 warning in 1.42s ==========',
  'Ran 12 tests in 0.310s\n\nOK',
  'Test Suites: 4 passed, 4 total\nTests:       57 passed, 57 total\nTime:        2.1 s',
  '--- PASS: TestRetry (0.01s)\nPASS\nok  \texample.com/shop/retry\t0.014s',
  'test result: ok. 19 passed; 0 failed; 0 ignored; finished in 0.02s',
  '[INFO] Tests run: 31, Failures: 0, Errors: 0, Skipped: 0\n[INFO] BUILD SUCCESS',
  'BUILD SUCCESSFUL in 14s',
  '33 examples, 0 failures',
  '  18 passing (204ms)',
  'checking for epoll... no\nchecking for poll... yes',
  '',
  '',
];

/** How a team's own script fails, with no shape that any list could know. */
export const SENTENCES = [
  'The bundle is 412 kB, and the limit is 400 kB',
  'Version 2.3.0 has been published before',
  'RELEASE_TOKEN must be set',
  'The generated files are out of date: run make generate',
  'These files have no licence header:\nsrc/cart.c\nsrc/tax.c',
  'Line coverage is 71.2%, below the minimum of 80%',
  'The commit message does not start with a ticket',
  'Smoke test: got 502 from /health',
  'Database did not come up in 60 seconds',
  'migration 0042 conflicts with 0041',
  'Translations are incomplete for de, fr',
  'Refusing to deploy from a dirty tree',
  'image is larger than allowed',
  'Found 3 broken links in the manual',
  'api.json differs from the copy in the repository',
  'No artifacts match dist/*.whl',
  'usage: release <version> <channel>',
  'Benchmark parse is 23% slower than its baseline',
  'The lock file needs an update',
  'Aborting: the staging cluster is locked by another job',
  'Signature check of tools.tar.gz went wrong',
  'ERROR: the schema has changed without a migration',
  'FAIL: required test coverage of 90% not reached',
  'unknown option --shard',
];

/** What a build tool says when a script that it ran has failed. */
export const OUTCOMES = [
  '',
  '',
  '',
  'make: *** [Makefile:12: check] Error 1',
  'error Command failed with exit code 1.',
];

/** What a script's trap prints as it exits. */
export const CLEAN_UPS = [
  "Cleaning up\nrm: cannot remove 'tmp/db.sock': No such file or directory",
  'Stopping services\nError response from daemon: No such container: db\nRemoving network ci_default',
  'Tearing down\nTraceback (most recent call last):\n  File "stop.py", line 3, in <module>\nProcessLookupError: [Errno 3] No such process',
  'Running cleanup...\nci.sh: line 4: kill: (812) - No such process\nDone',
  'Uploading artifacts\nWARNING: report.xml: no matching files\nERROR: No files to upload',
];

export const RUNNER_ENDINGS = [
  '',
  '',
  '##[error]Process completed with exit code 1.\nPost job cleanup.\n[command]/usr/bin/git version\ngit version 2.43.0\nCleaning up orphan processes',
  'Cleaning up project directory and file based variables\nERROR: Job failed: exit code 1',
];
