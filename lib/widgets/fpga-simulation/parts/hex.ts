import { SAMPLE_FORMAT } from '../../../fixed/eq-plan.ts';
import { toHex, widthOf } from '../../../fixed/q-format.ts';

export const sampleHex = (sample = 0): string =>
  `0x${toHex(BigInt(sample), widthOf(SAMPLE_FORMAT))}`;
