// The theme is the user's preference and not part of a view, so it is the one setting that is not in the URL.

const KEY = 'logdog-theme';
const { dataset } = document.documentElement;

/** Calls `use` with local storage. Returns undefined if the browser denies access to storage. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function restoreTheme(): void {
  const theme = stored((storage) => storage.getItem(KEY));
  if (theme) dataset.theme = theme;
}

/** Switches between light and dark. Switching to the system's theme forgets the choice, to follow the system. */
export function toggleTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  dataset.theme = theme;
  stored((storage) => (theme === system ? storage.removeItem(KEY) : storage.setItem(KEY, theme)));
}
