import type { JSX } from 'preact';
import { edit } from '../edits.ts';
import { EXAMPLES } from '../examples.ts';
import { lastLink } from '../last-design.ts';

export function Examples(): JSX.Element {
  const last = lastLink.value;
  return (
    <>
      <h2>Start from</h2>
      <div class="row">
        {EXAMPLES.map((example) => (
          <button type="button" onClick={() => edit(() => example, { select: 0 })}>
            {example.name}
          </button>
        ))}
        <button type="button" disabled={!last} onClick={() => (location.hash = last)}>
          Your last visit
        </button>
      </div>
    </>
  );
}
