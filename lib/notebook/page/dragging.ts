// While a control is dragged, the blocks out of sight are left out of layout and painting.

// Pixels beyond the window that stay drawn, in case the text above changes its height.
const MARGIN = 150;

let control: Element | undefined;
let skipped: Element[] | undefined;

/** The control under the pointer, from its first move until the pointer lifts. */
export const draggedControl = (): Element | undefined => control;

/** `hurried` is set while a frame of a drag is drawn with no time for all of it. */
export const pace = { hurried: false };

function outOfSight(blocks: Iterable<Element>): Element[] {
  return [...blocks].flatMap((block) => {
    const { top, bottom } = block.getBoundingClientRect();
    if (bottom < -MARGIN || top > innerHeight + MARGIN) return [block];
    return block.matches('.part') ? outOfSight(block.children) : [];
  });
}

function showAll(): void {
  for (const block of skipped ?? []) block.classList.remove('skipped');
  skipped = undefined;
}

function endDrag(): void {
  control = undefined;
  removeEventListener('scroll', showAll);
  showAll();
}

/** Call on each move of a drag, with the control that has captured the pointer. */
export function noteDrag(dragged: Element): void {
  control = dragged;
  if (skipped) return;
  skipped = outOfSight(document.querySelectorAll('.part'));
  for (const block of skipped) block.classList.add('skipped');
  addEventListener('scroll', showAll);
  // This reaches the document even if the control has been removed.
  document.addEventListener('lostpointercapture', endDrag, { once: true });
}
