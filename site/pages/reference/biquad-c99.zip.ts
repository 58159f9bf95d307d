import { root } from 'astro:config/server';
import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { readReference, REFERENCE_FILES } from '../../reference.ts';

export function GET(): Response {
  const files = Object.keys(REFERENCE_FILES).map((name) => [name, readReference(name)]);
  files.push(['LICENSE', readFileSync(new URL('LICENSE', root))]);
  // A fixed date keeps the bytes the same from one build to the next.
  const zip = zipSync(Object.fromEntries(files), { mtime: new Date(2020, 0, 1) });
  return new Response(Uint8Array.from(zip), { headers: { 'Content-Type': 'application/zip' } });
}
