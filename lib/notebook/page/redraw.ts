// Decides when the page is redrawn: what is on screen once a frame, and the rest later or never.
import { effect } from '@preact/signals-core';
import { afterPause } from './after-pause.ts';
import { draggedControl, pace } from './dragging.ts';
import { isShortOfTime, timeFrame } from './frame-time.ts';
import { planFrame, type Timed } from './hurry.ts';

type View = Timed & { onScreen: boolean; hasFocus: boolean; catchesUp: boolean; refresh(): void };

const QUIET_MS = 150;

const views = new Map<Element, View>();
const stale = new Set<View>();
let frame = 0;

function tryToRefresh(view: View): void {
  try {
    view.refresh();
  } catch (error) {
    // One broken figure should not freeze the others.
    reportError(error);
  }
}

function drawWhole(view: View): void {
  stale.delete(view);
  const start = performance.now();
  tryToRefresh(view);
  view.cost = performance.now() - start;
}

function refreshStale(wanted: (view: View) => boolean): void {
  [...stale].filter(wanted).forEach(drawWhole);
}

const catchUpLater = afterPause(QUIET_MS, () => refreshStale((view) => view.catchesUp));

function drawFrame(dueAt: number): void {
  const now = performance.now();
  const control = draggedControl();
  const waiting = [...stale].filter((view) => view.onScreen || view.hasFocus);
  const thisFrame = { now, lateBy: now - dueAt, isShortOfTime: isShortOfTime(), control };
  const { whole, hurried } = planFrame(waiting, thisFrame);
  const dragged = control && whole.find(({ element }) => element.contains(control));
  // Words alone, with the plots standing still, are about half of the work.
  if (dragged) timeFrame(now, dragged.hasChanged ? 1 : 0.5);
  whole.forEach(drawWhole);
  // These stay stale, as they are still owed a whole drawing.
  pace.hurried = true;
  hurried.forEach(tryToRefresh);
  pace.hurried = false;
  if (whole.length < waiting.length) schedule();
}

function schedule(): void {
  frame ||= requestAnimationFrame((dueAt) => {
    frame = 0;
    drawFrame(dueAt);
    catchUpLater();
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
addEventListener('focusin', () => {
  for (const view of views.values()) view.hasFocus = view.element.contains(document.activeElement);
  refreshStale((view) => view.hasFocus);
});

/**
 * Calls `draw` whenever a signal that it read has changed and `element` is on screen. Text should
 * set `catchesUp`: search and screen readers reach it without scrolling, so it is also drawn at
 * once, and off screen as soon as the reader pauses. What `isUnseen` always counts as off screen.
 */
export function keepDrawn(
  element: Element,
  draw: () => void,
  { catchesUp = false, isUnseen = false } = {},
): void {
  let stop: (() => void) | undefined;
  const view: View = {
    element,
    onScreen: false,
    hasFocus: element.contains(document.activeElement),
    catchesUp,
    cost: 0,
    staleAt: 0,
    hasChanged: true,
    refresh() {
      stop?.();
      view.hasChanged = false;
      let drawn = false;
      // The second run reads nothing, so a stale view costs nothing until it is drawn again.
      stop = effect(() => {
        if (drawn) {
          if (!stale.has(view)) view.staleAt = performance.now();
          view.hasChanged = true;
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
  if (!isUnseen) observer.observe(element);
  if (catchesUp) view.refresh();
  else stale.add(view);
}
