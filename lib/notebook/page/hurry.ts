// What a frame of a drag draws on a machine too slow to draw everything: the plots that the eye
// follows in every frame, and the rest a few times a second.

export type Timed = {
  element: Element;
  /** When it was last drawn whole, and the milliseconds that took. */
  drawnAt: number;
  cost: number;
};

// Script is the lesser part of a frame's work, so more than this leaves a drag short of frames.
const BUDGET_MS = 3;
const LAG_MS = 150;

const isPicture = ({ element }: Timed): boolean => element.matches('.figure-body, :has(.chart)');

/** The dragged control's own view, and the pictures as well if that is not one. */
function isWatched(view: Timed, control: Element, shown: Timed[]): boolean {
  const holdsControl = ({ element }: Timed): boolean => element.contains(control);
  return holdsControl(view) || (isPicture(view) && !shown.filter(holdsControl).some(isPicture));
}

/** Of the views that wait, those to draw whole now, and those to draw but for their words. */
export function planFrame<View extends Timed>(
  waiting: View[],
  control: Element | undefined,
  now: number,
): { whole: View[]; hurried: View[] } {
  const total = waiting.reduce((sum, { cost }) => sum + cost, 0);
  if (!control || total <= BUDGET_MS) return { whole: waiting, hurried: [] };

  // Those that are due share one budget, so that they do not all fall on one frame.
  const whole: View[] = [];
  let spent = 0;
  for (const view of waiting.toSorted((a, b) => a.drawnAt - b.drawnAt)) {
    spent += view.cost;
    if (now - view.drawnAt < LAG_MS || (whole.length > 0 && spent > BUDGET_MS)) break;
    whole.push(view);
  }
  const hurried = waiting.filter((v) => !whole.includes(v) && isWatched(v, control, waiting));
  return { whole, hurried };
}
