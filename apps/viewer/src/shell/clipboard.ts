import { useRef, useState } from 'preact/hooks';
import { ApiError } from './api.ts';

const OUTCOME_MS = { copied: 2000, other: 8000 };

/** Returns whether the browser allowed it. A browser does so only for a few seconds after a click or a key. */
async function write(text: string): Promise<boolean> {
  if (isSecureContext)
    return navigator.clipboard.writeText(text).then(
      () => true,
      () => false,
    );
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('copy', fill, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else reaches the clipboard over plain HTTP
  const isCopied = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return isCopied;
}

export interface Copier {
  /** The label for a Copy button, which tells how the copying goes. */
  label: string;
  /** Why the text was not copied. */
  problem?: string;
  copy: (getText: () => Promise<string> | string) => void;
}

/** Text that the browser would not copy, and what the user had chosen when they asked for it. */
interface HeldText {
  text: string;
  choice: string;
}

export function useCopy(): Copier {
  const [state, setState] = useState<Omit<Copier, 'copy'> & { held?: HeldText }>({ label: 'Copy' });
  const timer = useRef(0);
  const end = (outcome: typeof state, forMs = OUTCOME_MS.other) => {
    setState(outcome);
    timer.current = window.setTimeout(() => setState({ label: 'Copy' }), forMs);
  };
  async function copy(getText: () => Promise<string> | string) {
    clearTimeout(timer.current);
    setState({ label: 'Copying…' });
    try {
      const choice = `${location.href} ${getSelection()?.toString() ?? ''}`;
      const held = state.held?.choice === choice ? state.held.text : undefined;
      const text = held ?? (await getText());
      if (text === '') return end({ label: 'Not copied', problem: 'There is no text to copy.' });
      if (await write(text)) return end({ label: 'Copied' }, OUTCOME_MS.copied);
      const problem =
        held === undefined
          ? 'The text is ready, but the browser wants a new click or key to copy it: press Copy again.'
          : 'The browser does not let this page copy: allow it the clipboard, or download the log.';
      end({ label: 'Copy again', problem, held: { text, choice } });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      end({ label: 'Not copied', problem: error.message });
    }
  }
  return { ...state, copy: (getText) => void copy(getText) };
}
