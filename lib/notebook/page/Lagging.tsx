import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { pace } from './dragging.ts';

type Props = { unless?: boolean; children: ComponentChildren };

/** Words and numbers that may stay as they are for a few frames, while a drag is short of time. */
export function Lagging({ unless, children }: Props): JSX.Element {
  const kept = useRef(children);
  // Preact skips what it is given a second time.
  if (unless || !pace.hurried) kept.current = children;
  return <>{kept.current}</>;
}
