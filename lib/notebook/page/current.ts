import type { Notebook } from '../model.ts';
import { loadNotebook } from '../registry.ts';
import { followAddress } from './address.ts';

let current: Promise<Notebook> | undefined;

/** The model of the page on screen, with the link's settings already applied. */
export function currentNotebook(): Promise<Notebook> {
  current ??= loadNotebook(document.body.dataset.notebook ?? '').then((notebook) => {
    followAddress(notebook);
    return notebook;
  });
  return current;
}
