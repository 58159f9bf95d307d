import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const chapters = defineCollection({
  loader: glob({ base: './chapters', pattern: '*.mdx' }),
  schema: z.object({
    number: z.number().int(),
    title: z.string(),
    summary: z.string(),
    /** For the glossary: each term that the chapter teaches, and its meaning. */
    terms: z.record(z.string(), z.string()),
    /** For the formula sheet. `section` is the id of the heading that derives it. */
    formulas: z.array(z.object({ name: z.string(), tex: z.string(), section: z.string() })),
  }),
});

export const collections = { chapters };
