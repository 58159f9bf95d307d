import type { ComponentChildren, JSX } from 'preact';
import { CANVAS } from './scales.ts';

type Props = { class: string; children: ComponentChildren };

/** A canvas stretched over the plot area, and cut off at its edges. Strokes keep their width. */
export function Layer({ class: classes, children }: Props): JSX.Element {
  return (
    <svg
      class={`layer ${classes}`}
      viewBox={`0 0 ${CANVAS} ${CANVAS}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {children}
    </svg>
  );
}
