import type { Exercise } from './define.ts';

const files = import.meta.glob<Exercise>('../../exercises/*/*.ts', { import: 'default' });

/** `name` is `<chapter>/<id>`. */
export function loadExercise(name: string): Promise<Exercise> {
  const path = `../../exercises/${name}.ts`;
  if (!(path in files)) throw new Error(`There is no file lib/exercises/${name}.ts.`);
  return files[path]();
}

export function exercisesOf(chapter: string): string[] {
  return Object.keys(files)
    .map((path) => path.slice('../../exercises/'.length, -'.ts'.length))
    .filter((name) => name.startsWith(`${chapter}/`));
}
