import { draggedControl } from './dragging.ts';

/**
 * Returns a function to call on each change. `act` runs once the calls have stopped for `pauseMs`
 * and nothing is being dragged.
 */
export function afterPause(pauseMs: number, act: () => void): () => void {
  let due: number | undefined;

  function check(): void {
    const left = draggedControl() ? pauseMs : (due ?? 0) - performance.now();
    if (left > 0) return void setTimeout(check, Math.ceil(left));
    due = undefined;
    act();
  }

  // One timer is left to run: setting a new one in every frame of a drag is dear.
  return () => {
    if (due === undefined) setTimeout(check, pauseMs);
    due = performance.now() + pauseMs;
  };
}
