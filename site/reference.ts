import { publicDir } from 'astro:config/server';
import { readFileSync } from 'node:fs';

export const REFERENCE_ZIP = '/reference/biquad-c99.zip';

/** The C library in `public/reference`: what each file holds. */
export const REFERENCE_FILES = {
  'biquad.h': 'The functions, and what each expects.',
  'biquad.c': 'The eight cookbook designs, Butterworth filters, the gain formula and the filter.',
  'example.c': 'A three-band equalizer that checks its own gain with sines.',
  'README.md': 'How to build it, and how to use it in your own program.',
};

export function readReference(name: string): Uint8Array {
  return readFileSync(new URL(`reference/${name}`, publicDir));
}
