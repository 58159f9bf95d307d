// The design of the reader's last visit. It is stored as its link, which has a version already.
import { signal } from '@preact/signals-core';

const KEY = 'biquad-notebook:workbench';

/** As it was when the page opened. Empty if there is none. */
export const lastLink = signal('');

export function recallLastLink(): void {
  try {
    lastLink.value = localStorage.getItem(KEY) ?? '';
  } catch {
    // Storage is blocked, so there is nothing to offer.
  }
}

export function storeLink(hash: string): void {
  try {
    localStorage.setItem(KEY, hash);
  } catch {
    // Storage is blocked or full. The address still holds the design.
  }
}
