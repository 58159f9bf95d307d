import type { ComponentChildren, JSX } from 'preact';
import { clamp } from '../dsp/units.ts';
import { fromPosition, toPosition } from '../notebook/number-range.ts';
import { followDrag } from './drag.ts';
import type { NumberBinding } from './keys.ts';
import { NumberField } from './NumberField.tsx';

// Degrees from one end stop to the other, and the pixels of dragging that cover them.
const SWEEP = 270;
const TRAVEL = 200;
const RADIUS = 28;

const turnAt = (position: number): number => +((position - 0.5) * SWEEP).toFixed(1);

function arcPath(...positions: [number, number]): string {
  const [from, to] = positions.map(turnAt).sort((a, b) => a - b);
  const point = (degrees: number): string => {
    const angle = (degrees * Math.PI) / 180;
    return `${(RADIUS * Math.sin(angle)).toFixed(2)} ${(-RADIUS * Math.cos(angle)).toFixed(2)}`;
  };
  return `M${point(from)}A${RADIUS} ${RADIUS} 0 ${to - from > 180 ? 1 : 0} 1 ${point(to)}`;
}

type Props = {
  binding: NumberBinding;
  /** A shorter name to print than the range's label, which screen readers still get. */
  caption?: string;
};

/** A rotary control: drag it up or to the right. As with a Slider, the number takes the keys. */
export function Knob({ binding, caption }: Props): JSX.Element {
  const { range, get, set } = binding;
  const position = toPosition(range, get());
  const rest = range.min < 0 && range.max > 0 ? toPosition(range, 0) : 0;

  function onPointerDown(start: PointerEvent): void {
    const dial = start.currentTarget as Element;
    start.preventDefault();
    dial.parentElement?.querySelector<HTMLElement>('[role=slider]')?.focus({ preventScroll: true });
    let turned = toPosition(range, get());
    let last = start;
    followDrag(start, (event) => {
      const moved = event.clientX - last.clientX + last.clientY - event.clientY;
      if (moved === 0) return;
      last = event;
      turned = clamp(turned + moved / TRAVEL / (event.shiftKey ? 10 : 1), 0, 1);
      set(fromPosition(range, turned));
    });
  }

  return (
    <div class={`control knob ${range.tone ?? 'ink'}`}>
      <span class="control-label">{caption ?? range.label}</span>
      <svg class="dial" viewBox="-32 -32 64 58" aria-hidden="true" onPointerDown={onPointerDown}>
        <path class="dial-range" d={arcPath(0, 1)} />
        <path class="dial-setting" d={arcPath(rest, position)} />
        <circle r={20} />
        <path d="M0-8V-17" transform={`rotate(${turnAt(position)})`} />
      </svg>
      <NumberField binding={binding} />
    </div>
  );
}

/** Knobs side by side. It is two boxes because a grid item cannot be laid out alone during a drag. */
export function KnobRow({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <div class="knobs">{children}</div>
    </div>
  );
}
