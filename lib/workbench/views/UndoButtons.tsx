import type { JSX } from 'preact';
import { steps } from '../state.ts';
import { IconButton } from './IconButton.tsx';

export function UndoButtons(): JSX.Element {
  return (
    <>
      <IconButton icon="undo" label="Undo" idle={!steps.canUndo} onClick={steps.undo} />
      <IconButton icon="redo" label="Redo" idle={!steps.canRedo} onClick={steps.redo} />
    </>
  );
}
