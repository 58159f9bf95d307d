// What a frame of a drag draws on a machine too slow to draw everything: the plots that the eye
// follows in every frame, and the rest a few times a second.

export type Timed = {
  element: Element;
  /** The milliseconds that its last whole drawing took. */
  cost: number;
  /** When it first fell out of date after that. */
  staleAt: number;
  /** Whether anything that it shows has changed since it was last drawn, even in a hurry. */
  hasChanged: boolean;
};

export type Frame = {
  now: number;
  lateBy: number;
  isShortOfTime: boolean;
  /** The control being dragged, if any. */
  control?: Element;
};

// The script that one frame spends on views that have waited. Layout and painting treble it.
const BUDGET_MS = 3;

// A frame that starts later than this is still paying for the one before, and has no time to spare.
const LATE_MS = 3;

// How long a view waits for a frame in which no plot moves, for one that starts on time, and for any.
const WAIT_MS = { still: 50, moving: 250, late: 600 };

const isPicture = ({ element }: Timed): boolean =>
  element.matches('.figure-body') || element.querySelector('.chart') !== null;

/** The dragged control's own view, and the pictures as well if that is not one. */
function watched<View extends Timed>(views: View[], control: Element): View[] {
  const own = views.filter(({ element }) => element.contains(control));
  return own.some(isPicture) ? own : views.filter((view) => own.includes(view) || isPicture(view));
}

/** Of the views that wait, those to draw whole now, and those to draw but for their words. */
export function planFrame<View extends Timed>(
  waiting: View[],
  { now, lateBy, isShortOfTime, control }: Frame,
): { whole: View[]; hurried: View[] } {
  if (!control || !isShortOfTime) return { whole: waiting, hurried: [] };
  const moving = watched(waiting, control).filter((view) => view.hasChanged);
  const wait = WAIT_MS[lateBy > LATE_MS ? 'late' : moving.length > 0 ? 'moving' : 'still'];
  const due = waiting.filter(({ staleAt }) => now - staleAt >= wait);
  // Those that are due share one budget, so that they do not all fall on one frame.
  const whole: View[] = [];
  let spent = 0;
  for (const view of due.sort((a, b) => a.staleAt - b.staleAt)) {
    spent += view.cost;
    if (whole.length > 0 && spent > BUDGET_MS) break;
    whole.push(view);
  }
  return { whole, hurried: moving.filter((view) => !whole.includes(view)) };
}
