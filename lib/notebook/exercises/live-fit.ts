import { batch, effect } from '@preact/signals-core';
import { h, render } from 'preact';
import { readLink, writeLink } from '../link.ts';
import { keepDrawn } from '../page/redraw.ts';
import type { Answer } from '../saved/answer.ts';
import type { FitExercise } from './define.ts';
import { fitModel, judgeFit } from './fit.ts';
import { FitView } from './FitView.tsx';
import { loadExercise } from './registry.ts';
import type { Verdict } from './verdict.ts';

/** Makes the figure move, and returns its check. The settings are saved as a link's would be. */
export async function startFit(
  holder: HTMLElement,
  id: string,
  answer: Answer,
): Promise<(verdict: Verdict) => void> {
  const exercise = (await loadExercise(answer.name)) as FitExercise;
  const model = fitModel(exercise);

  // What is saved stays as it is until the reader moves something, even if part cannot be read.
  let saved = '';
  answer.text.subscribe((text) => {
    if (text === saved) return;
    batch(() => {
      model.reset();
      readLink(model, text);
      saved = writeLink(model);
    });
  });
  effect(() => {
    const settings = writeLink(model);
    if (settings !== saved) answer.set((saved = settings));
  });

  keepDrawn(holder, () => render(h(FitView, { exercise, model, id }), holder), { catchesUp: true });
  return (verdict) => verdict.give(judgeFit(exercise, model), exercise.passed);
}
