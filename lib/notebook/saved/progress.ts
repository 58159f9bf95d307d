import { effect } from '@preact/signals-core';
import { work } from './work.ts';

/** Marks each chapter of the list with how many of its exercises are solved. */
export function showProgress(): void {
  for (const mark of document.querySelectorAll<HTMLElement>('[data-exercises]')) {
    const names = (mark.dataset.exercises ?? '').split(' ');
    effect(() => {
      const solved = names.filter((name) => work.entry(name).solved).length;
      const text = solved === names.length ? '✓' : `${solved}/${names.length}`;
      if (solved > 0 && mark.textContent === text) return;
      mark.hidden = solved === 0;
      mark.textContent = text;
      mark.title = mark.ariaLabel = `${solved} of ${names.length} exercises solved`;
    });
  }
}
