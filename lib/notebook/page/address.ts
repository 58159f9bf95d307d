import { effect } from '@preact/signals-core';
import { readLink, writeLink } from '../link.ts';
import type { Notebook } from '../model.ts';
import { afterPause } from './after-pause.ts';
import { reportLink } from './notices.ts';

// Browsers refuse an address that changes on every frame of a drag.
const PAUSE_MS = 200;

export function linkTo(notebook: Notebook): string {
  return location.origin + location.pathname + writeLink(notebook) + location.hash;
}

/** Restores the page from its address, then keeps the address up to date. */
export function followAddress(notebook: Notebook): void {
  reportLink(readLink(notebook, location.search));

  // The address stays as it came until the reader changes something, so that it can be mended.
  let written = writeLink(notebook);
  function write(): void {
    written = writeLink(notebook);
    history.replaceState(history.state, '', linkTo(notebook));
  }
  const noteChange = afterPause(PAUSE_MS, () => writeLink(notebook) !== written && write());
  effect(() => {
    // This reads every parameter, and so follows them all.
    notebook.changed();
    noteChange();
  });
  // Going back to another section brings back the settings of that moment in the address alone.
  addEventListener('hashchange', write);
}
