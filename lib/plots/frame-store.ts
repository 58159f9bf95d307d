import { signal } from '@preact/signals-core';
import { notify } from '../notebook/page/notices.ts';
import type { Axis } from './axes.ts';

type Painter = (x: Axis, y: Axis) => string;

// Keeps memory flat when a reader sweeps through many axes.
const MOST_KEPT = 64;

const built = new Map<string, string>();
const drawn = new Map<string, string>();
const painter = signal<Painter | undefined>(undefined);
let requested = false;

export function setFramePainter(paint: Painter): void {
  painter.value = paint;
}

/** Remembers the frames in the built HTML, so that redrawing their charts does not need Plot. */
export function adoptFrames(page: ParentNode): void {
  for (const frame of page.querySelectorAll<SVGElement>('[data-frame]')) {
    built.set(frame.dataset.frame ?? '', frame.innerHTML);
  }
}

function requestPainter(): void {
  if (requested) return;
  requested = true;
  import('./frame.ts').then(
    ({ drawFrame }) => setFramePainter((x, y) => drawFrame(x, y, document)),
    () => notify('frame', 'The code that draws new axes did not load. Try reloading the page.'),
  );
}

/** The frame for these axes. It is empty while Plot loads, and the view redraws when it has. */
export function frameFor(x: Axis, y: Axis): { key: string; markup: string } {
  const key = [x, y].map((a) => [a.scale, a.domain, a.ticks, a.format].join(' ')).join('|');
  let markup = built.get(key) ?? drawn.get(key);
  if (markup === undefined && painter.value) {
    markup = painter.value(x, y);
    if (drawn.size >= MOST_KEPT) drawn.clear();
    drawn.set(key, markup);
  }
  if (markup === undefined) requestPainter();
  return { key, markup: markup ?? '' };
}
