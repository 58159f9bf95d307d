// Finds models and widgets by name, so that a new chapter needs no edit to shared code.
import type { ComponentType } from 'preact';
import type { Notebook } from './model.ts';

/** What a file in `lib/widgets/<chapter>/` exports. */
export type Widget = {
  default: ComponentType;
  /** A sentence or two on what the figure shows right now. */
  describe(): string;
};

const models = import.meta.glob<{ notebook: Notebook }>('../models/*.ts');
const widgets = import.meta.glob<Widget>('../widgets/*/*.tsx');

function load<Module>(
  modules: Record<string, () => Promise<Module>>,
  path: string,
): Promise<Module> {
  if (!(path in modules)) throw new Error(`There is no file lib/${path.slice(3)}.`);
  return modules[path]();
}

export async function loadNotebook(name: string): Promise<Notebook> {
  return (await load(models, `../models/${name}.ts`)).notebook;
}

/** `name` is `<chapter>/<widget>`. */
export function loadWidget(name: string): Promise<Widget> {
  return load(widgets, `../widgets/${name}.tsx`);
}
