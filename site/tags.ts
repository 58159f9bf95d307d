import type { AstroComponentFactory } from 'astro/runtime/server/index.js';

const files = import.meta.glob<AstroComponentFactory>('../components/*.astro', {
  eager: true,
  import: 'default',
});

const byName = Object.fromEntries(
  Object.entries(files).map(([path, tag]) => [path.replace(/^.*\/|\.astro$/g, ''), tag]),
);

/** Every file in `components/` is a tag that a chapter can use without importing it. */
export const tags = { ...byName, a: byName.Link, h2: byName.Heading, table: byName.Table };
