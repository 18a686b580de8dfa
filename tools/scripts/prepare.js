// npm runs this after `npm install`, before `npm pack`, and when it installs from a git URL. In
// the last case it may have left out the build tools.

try {
  import.meta.resolve('esbuild');
  import.meta.resolve('@logdog/base');
} catch {
  await import('./install.js');
}
await import('./build.js');
