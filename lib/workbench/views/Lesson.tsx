import type { JSX } from 'preact';
import { siteUrl } from '../../notebook/site-url.ts';
import { LESSONS } from '../word-warnings.ts';

/** A link to the place in the course that explains something. */
export function Lesson({ name }: { name: keyof typeof LESSONS }): JSX.Element {
  const { path, title } = LESSONS[name];
  return <a href={siteUrl(path)}>{title}</a>;
}
