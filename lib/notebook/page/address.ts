import { effect } from '@preact/signals-core';
import { readLink, writeLink } from '../link.ts';
import type { Notebook } from '../model.ts';
import { notify } from './notices.ts';

// Browsers refuse an address that changes on every frame of a drag.
const PAUSE_MS = 200;
const MOST_PROBLEMS_SHOWN = 6;

export function linkTo(notebook: Notebook): string {
  return location.origin + location.pathname + writeLink(notebook) + location.hash;
}

/** Restores the page from its address, then keeps the address up to date. */
export function followAddress(notebook: Notebook): void {
  const problems = readLink(notebook, location.search);
  if (problems.length > 0) {
    const more = problems.length - MOST_PROBLEMS_SHOWN;
    const listed = problems.slice(0, MOST_PROBLEMS_SHOWN).join(' ');
    const rest = more > 0 ? ` And ${more} more.` : '';
    notify('link', `This link is damaged, so the page shows what it could read. ${listed}${rest}`);
  }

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
