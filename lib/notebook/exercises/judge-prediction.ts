import { parseNumber, quoted } from '../parse-number.ts';
import type { ChoiceExercise, NumberExercise, Problem } from './define.ts';

/** Throws a RangeError, worded for the reader, if the text is no number. */
function readNumber({ label, unit, answer }: NumberExercise, text: string): number {
  if (text.trim() === '') throw new RangeError('Type your prediction first.');
  // The size of the range decides whether "1,250" is a thousand and more, or a little over one.
  const range = { label, unit, step: 1, min: -Infinity, max: Math.abs(answer) >= 100 ? 1e9 : 999 };
  try {
    const [top, bottom = '1', ...rest] = text.split('/');
    const value = parseNumber(range, top) / parseNumber(range, bottom);
    if (rest.length === 0 && Number.isFinite(value)) return value;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (error.message.includes('must be from') && Number.isFinite(Number(text)))
      return Number(text);
  }
  throw new RangeError(`${quoted(text)} cannot be read as a number.`);
}

/** Throws a RangeError, worded for the reader, if `text` is not yet a prediction at all. */
export function judgePrediction(exercise: NumberExercise | ChoiceExercise, text: string): Problem {
  if (exercise.kind === 'choice') {
    if (!Object.hasOwn(exercise.options, text)) throw new RangeError('Choose an answer first.');
    return text === exercise.answer ? undefined : exercise.feedback[text];
  }
  const value = readNumber(exercise, text);
  const matches = ({ answer }: { answer: number }): boolean =>
    Math.abs(value - answer) <= exercise.tolerance * (1 + 1e-9);
  if (matches(exercise)) return undefined;
  const way = value > exercise.answer ? 'lower' : 'higher';
  return exercise.mistakes.find(matches)?.feedback ?? `The ${exercise.label} is ${way} than that.`;
}
