import { readdirSync, readFileSync } from 'node:fs';

export const CHAPTERS = readdirSync('chapters').map((file) => file.replace(/\.mdx$/, ''));

export const ROUTES = [
  '',
  ...[...CHAPTERS, 'workbench', 'downloads', 'glossary', 'formulas'].map((name) => `${name}/`),
];

export function chapterSource(name: string) {
  return readFileSync(`chapters/${name}.mdx`, 'utf8');
}
