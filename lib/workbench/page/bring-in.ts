import { importFrom } from '../importing.ts';
import { focusView } from './focus-view.ts';

const WORKBENCH_LINK = /^\s*https?:[^\s#]*(#v=\S+)\s*$/;

/** Imports, then shows the outcome: the new curve, or why there is none. */
export async function importAndShow(given: string | readonly File[]): Promise<void> {
  const hash = typeof given === 'string' && WORKBENCH_LINK.exec(given)?.[1];
  if (hash) location.hash = hash;
  const succeeded = hash || (await importFrom(given));
  const holder = document.querySelector<HTMLElement>(
    `[data-view=${succeeded ? 'report' : 'import'}]`,
  );
  if (!holder) return;
  if (!succeeded) return holder.scrollIntoView({ block: 'nearest' });
  focusView(holder);
  scrollTo({ top: 0 });
}

export function isTextBox(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, input[type=text]');
}

/** A filter can be pasted or dropped anywhere. Text boxes keep the text that is meant for them. */
export function acceptPasteAndDrop(): void {
  function take(event: Event, data: DataTransfer | null): void {
    const text = data?.getData('text/plain');
    const files = [...(data?.files ?? [])];
    // A spreadsheet copies a picture of its cells along with their text.
    const isPicture = files.every(({ type }) => type.startsWith('image/'));
    const given = text && isPicture ? !isTextBox(event.target) && text : files.length > 0 && files;
    if (!given) return;
    event.preventDefault();
    void importAndShow(given);
  }

  // Dragging a link or a selection within the page is not an import.
  let isOwnDrag = false;
  const markDrop = (on: boolean): unknown => document.body.classList.toggle('dropping', on);
  addEventListener('dragstart', () => (isOwnDrag = true));
  addEventListener('dragend', () => (isOwnDrag = false));
  addEventListener('dragover', (event) => {
    if (isOwnDrag) return;
    event.preventDefault();
    markDrop(true);
  });
  addEventListener('dragleave', () => markDrop(false));
  addEventListener('drop', (event) => {
    markDrop(false);
    if (!isOwnDrag) take(event, event.dataTransfer);
  });
  addEventListener('paste', (event) => take(event, event.clipboardData));
}
