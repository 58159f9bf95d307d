// What a frame of a drag draws on a machine too slow to draw everything: the plots that the eye
// follows in every frame, and the rest a few times a second.

export type Timed = {
  element: Element;
  /** When it was last drawn whole, and the milliseconds that took. */
  drawnAt: number;
  cost: number;
  /** When it first fell out of date after that. */
  staleAt: number;
};

// The script that one frame spends on views that have waited. Layout and painting treble it.
const BUDGET_MS = 3;

// A frame that starts later than this is still paying for the one before, and has no time to spare.
const LATE_MS = 3;

const LAG_MS = 150;
const LONGEST_LAG_MS = 600;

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
  control: Element,
  { now, lateBy }: { now: number; lateBy: number },
): { whole: View[]; hurried: View[] } {
  const isDue = ({ drawnAt, staleAt }: Timed): boolean =>
    lateBy > LATE_MS ? now - staleAt >= LONGEST_LAG_MS : now - drawnAt >= LAG_MS;
  // Those that are due share one budget, so that they do not all fall on one frame.
  const whole: View[] = [];
  let spent = 0;
  for (const view of waiting.filter(isDue).toSorted((a, b) => a.drawnAt - b.drawnAt)) {
    spent += view.cost;
    if (whole.length > 0 && spent > BUDGET_MS) break;
    whole.push(view);
  }
  const hurried = watched(waiting, control).filter((view) => !whole.includes(view));
  return { whole, hurried };
}
