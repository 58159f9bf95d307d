import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Notebook } from '../notebook/model.ts';
import { bind } from './bind.ts';
import { Slider } from './Slider.tsx';

/** The slider of a model's number. Preact skips it while the number and its range stay the same. */
export function ModelSlider({ notebook, name }: { notebook: Notebook; name: string }): JSX.Element {
  const binding = bind(notebook, name);
  return useMemo(() => <Slider binding={binding} />, [name, binding.get(), binding.range.max]);
}
