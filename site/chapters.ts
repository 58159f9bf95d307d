import { getCollection, type CollectionEntry } from 'astro:content';
import { siteUrl } from '../lib/notebook/site-url.ts';

export type Chapter = CollectionEntry<'chapters'>;

export async function chaptersInOrder(): Promise<Chapter[]> {
  return (await getCollection('chapters')).sort((a, b) => a.data.number - b.data.number);
}

export function chapterUrl({ id }: Chapter): string {
  return siteUrl(`/${id}/`);
}
