import { effect } from '@preact/signals-core';
import { readLink, writeLink } from '../link.ts';
import type { Notebook } from '../model.ts';
import { reportLink } from './notices.ts';

// Browsers refuse an address that changes on every frame of a drag.
const PAUSE_MS = 200;

export function linkTo(notebook: Notebook): string {
  return location.origin + location.pathname + writeLink(notebook) + location.hash;
}

/** Restores the page from its address, then keeps the address up to date. */
export function followAddress(notebook: Notebook): void {
  reportLink(readLink(notebook, location.search));

  const write = (): void => history.replaceState(history.state, '', linkTo(notebook));
  // The address stays as it came until the reader changes something, so that it can be mended.
  let written = writeLink(notebook);
  let timer = 0;
  effect(() => {
    const search = writeLink(notebook);
    if (search === written) return;
    written = search;
    clearTimeout(timer);
    timer = window.setTimeout(write, PAUSE_MS);
  });
  // Going back to another section brings back the settings of that moment in the address alone.
  addEventListener('hashchange', write);
}
