import { computed, effect, type ReadonlySignal } from '@preact/signals-core';
import { work } from './work.ts';

/** The reader's answer to one cell or exercise of this page. */
export type Answer = {
  /** `<chapter>/<id>`. */
  name: string;
  text: ReadonlySignal<string>;
  set(text: string): void;
};

export function workName(id: string): string {
  return `${document.body.dataset.notebook}/${id}`;
}

export function savedAnswer(id: string, original: string): Answer {
  const name = workName(id);
  const text = computed(() => work.entry(name).answer ?? original);
  function set(next: string): void {
    if (next === text.peek()) return;
    work.update(name, {
      answer: next === original ? undefined : next,
      ran: undefined,
      undo: undefined,
    });
  }
  return { name, text, set };
}

/** Wires up Reset, and the Undo that it leaves behind. */
export function bindReset({ name, set }: Answer, reset: HTMLElement, undo: HTMLElement): void {
  reset.addEventListener('click', () => {
    const { answer } = work.entry(name);
    if (answer !== undefined)
      work.update(name, { answer: undefined, ran: undefined, undo: answer });
  });
  undo.addEventListener('click', () => {
    set(work.entry(name).undo ?? '');
    reset.focus();
  });
  effect(() => void (undo.hidden = work.entry(name).undo === undefined));
}
