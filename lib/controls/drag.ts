/** Follows the pointer that went down in `start` until it lifts, wherever it goes. */
export function followDrag(
  start: PointerEvent,
  onMove: (event: PointerEvent) => void,
  onEnd?: (event: PointerEvent) => void,
): void {
  if (start.button !== 0) return;
  const target = start.currentTarget as HTMLElement;
  const drag = new AbortController();
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel'): void =>
    target.addEventListener(
      type,
      (event) => {
        if (event.pointerId !== start.pointerId) return;
        if (type === 'pointermove') return onMove(event);
        drag.abort();
        onEnd?.(event);
      },
      { signal: drag.signal },
    );
  target.setPointerCapture(start.pointerId);
  listen('pointermove');
  listen('pointerup');
  listen('pointercancel');
}
