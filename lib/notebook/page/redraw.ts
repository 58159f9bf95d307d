// Decides when the page is redrawn: what is on screen once a frame, and the rest later or never.
import { effect } from '@preact/signals-core';
import { draggedControl, pace } from './dragging.ts';

type View = { element: Element; onScreen: boolean; catchesUp: boolean; refresh(): void };

const QUIET_MS = 150;

// Script is about a quarter of a frame's work, so more than this leaves a drag short of frames.
const SLOW_MS = 3;
const LAG_MS = 150;

const views = new Map<Element, View>();
const stale = new Set<View>();
// Drawn in a hurry, so owed a whole drawing.
const unfinished = new Set<View>();
let frame = 0;
let quietTimer = 0;
let lastFull = { at: 0, took: 0 };

function refreshStale(wanted: (view: View) => boolean): void {
  for (const view of [...stale].filter(wanted)) {
    stale.delete(view);
    try {
      view.refresh();
    } catch (error) {
      // One broken figure should not freeze the others.
      reportError(error);
    }
  }
}

const isInView = (view: View): boolean =>
  view.onScreen || view.element.contains(document.activeElement);

const isPicture = ({ element }: View): boolean => element.matches('.figure-body, :has(.chart)');

/** What the eye follows: the dragged control's view, and the pictures if that is not one. */
function watchedViews(control: Element): View[] {
  const shown = [...views.values()].filter(isInView);
  const own = shown.filter(({ element }) => element.contains(control));
  return own.some(isPicture) ? own : [...own, ...shown.filter(isPicture)];
}

/** Redraws all that is in view. In a drag on a slow machine, what is not being watched may lag. */
function drawFrame(): void {
  const control = draggedControl();
  const at = performance.now();
  if (control && lastFull.took > SLOW_MS && at < lastFull.at + LAG_MS) {
    const watched = watchedViews(control).filter((view) => stale.has(view));
    pace.hurried = true;
    refreshStale((view) => watched.includes(view));
    pace.hurried = false;
    for (const view of watched) unfinished.add(view);
    schedule();
  } else {
    for (const view of unfinished) stale.add(view);
    unfinished.clear();
    refreshStale(isInView);
    lastFull = { at, took: performance.now() - at };
  }
}

function schedule(): void {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    drawFrame();
    clearTimeout(quietTimer);
    quietTimer = window.setTimeout(() => refreshStale((view) => view.catchesUp), QUIET_MS);
  });
}

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const view = views.get(target);
      if (view) view.onScreen = isIntersecting;
    }
    schedule();
  },
  { rootMargin: '80px' },
);

addEventListener('beforeprint', () => refreshStale(() => true));
// Keys can reach a control before the scroll that shows it.
addEventListener('focusin', () => refreshStale((v) => v.element.contains(document.activeElement)));

/**
 * Calls `draw` whenever a signal that it read has changed and `element` is on screen. Text should
 * set `catchesUp`: search and screen readers reach it without scrolling, so it is also drawn at
 * once, and off screen as soon as the reader pauses.
 */
export function keepDrawn(element: Element, draw: () => void, { catchesUp = false } = {}): void {
  let stop: (() => void) | undefined;
  const view: View = {
    element,
    onScreen: false,
    catchesUp,
    refresh() {
      stop?.();
      let drawn = false;
      // The second run reads nothing, so a stale view costs nothing until it is drawn again.
      stop = effect(() => {
        if (drawn) {
          stale.add(view);
          schedule();
        } else {
          drawn = true;
          draw();
        }
      });
    },
  };
  views.set(element, view);
  observer.observe(element);
  if (catchesUp) view.refresh();
  else stale.add(view);
}
