import { exerciseSession, judgeCode } from '../exercises/judge-code.ts';
import { loadExercise } from '../exercises/registry.ts';
import type { Output } from './output.ts';
import type { PageValues } from './page-values.ts';
import { createSession } from './session.ts';

export type Job = {
  code: string;
  /** The cells before it, which run first and show nothing. */
  earlier: string[];
  page: PageValues;
  /** For an exercise: its name, and whether to check the code as well as run it. */
  exercise?: { name: string; check: boolean };
};

/** `index` counts through `earlier`, and then the cell itself. */
export type Report =
  | { type: 'start'; index: number }
  | { type: 'output'; output: Output }
  | { type: 'done'; reads: string[]; verdict?: { problem?: string; passed: string } };

export async function doJob(job: Job, report: (report: Report) => void): Promise<void> {
  const { code, earlier, page } = job;
  const emit = (output: Output): void => report({ type: 'output', output });
  const found = job.exercise && (await loadExercise(job.exercise.name));
  const exercise = found && 'start' in found ? found : undefined;
  const session = exercise ? exerciseSession(exercise, page) : createSession(page);

  const failures = earlier.map((before, index) => {
    report({ type: 'start', index });
    return session.run(before);
  });
  report({ type: 'start', index: earlier.length });

  if (exercise && job.exercise?.check) {
    const verdict = { problem: judgeCode(exercise, session, code, emit), passed: exercise.passed };
    return report({ type: 'done', reads: [...session.reads], verdict });
  }
  const error = session.run(code, emit);
  if (error) emit(error);
  if (error && failures.some(Boolean)) {
    emit({ kind: 'notice', text: 'An earlier cell failed too, which may be the cause.' });
  }
  report({ type: 'done', reads: [...session.reads] });
}
