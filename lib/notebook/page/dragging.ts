// While a control is dragged, the blocks out of sight are left out of layout and painting.
import { holdHeight } from './hold-height.ts';

// Pixels beyond the window that stay drawn, in case the text above changes its height.
const MARGIN = 150;

type Block = { element: HTMLElement; height: number };

let control: Element | undefined;
let skipped: Block[] | undefined;
let release: (() => void) | undefined;

/** The control under the pointer, from the start of its drag until the pointer lifts. */
export const draggedControl = (): Element | undefined => control;

export const isDraggingIn = (selector: string): boolean => Boolean(control?.closest(selector));

/** `hurried` is set while a frame of a drag is drawn with no time for all of it. */
export const pace = { hurried: false };

function outOfSight(elements: Iterable<Element>): Block[] {
  return [...elements].flatMap((element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    const isFar = bottom < -MARGIN || top > innerHeight + MARGIN;
    if (isFar && element instanceof HTMLElement) return [{ element, height }];
    return element.matches('.part') ? outOfSight(element.children) : [];
  });
}

function showAll(): void {
  for (const { element } of skipped ?? []) {
    element.classList.remove('skipped');
    element.style.blockSize = '';
  }
  release?.();
  skipped = release = undefined;
}

function endDrag(): void {
  control = undefined;
  removeEventListener('scroll', showAll);
  showAll();
}

/** Call as a drag starts and on each move, with the control that has captured the pointer. */
export function noteDrag(dragged: Element): void {
  control = dragged;
  if (skipped) return;
  skipped = outOfSight(document.querySelectorAll('.part'));
  const figure = dragged.closest('figure');
  release = figure ? holdHeight(figure) : undefined;
  for (const { element, height } of skipped) {
    element.classList.add('skipped');
    element.style.blockSize = `${height}px`;
  }
  addEventListener('scroll', showAll);
  // This reaches the document even if the control has been removed.
  document.addEventListener('lostpointercapture', endDrag, { once: true });
}
