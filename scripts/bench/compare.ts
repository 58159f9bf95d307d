import { race, type Contender } from './race.ts';
import { judge, type Row } from './row.ts';

/** How many times as long `other` takes as `base`. */
export async function compare(
  work: string,
  base: Contender,
  other: Contender,
  max: number,
): Promise<Row> {
  const best = await race({ base, other });
  const detail = `${best.other.toFixed(2)} and ${best.base.toFixed(2)} ms`;
  return judge(work, best.other / best.base, { max }, detail);
}
