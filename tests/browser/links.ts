import { parseHTML } from 'linkedom';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'http://site.invalid';

/** Every link, script and image of a built site that leads nowhere, and how many were followed. */
export function brokenLinks(folder: string, base: string) {
  const pages = new Map(
    globSync('**/*.html', { cwd: folder }).map((file) => [
      file,
      parseHTML(readFileSync(join(folder, file), 'utf8')).document,
    ]),
  );
  const broken: string[] = [];
  let followed = 0;
  for (const [file, document] of pages) {
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    broken.push(
      ...ids.filter((id, k) => ids.indexOf(id) !== k).map((id) => `${file} has #${id} twice`),
    );
    for (const element of document.querySelectorAll('[href], [src], [property="og:image"]')) {
      const target = ['href', 'src', 'content']
        .map((name) => element.getAttribute(name))
        .find(Boolean);
      const url = new URL(target, ORIGIN + base + file);
      if (url.origin !== ORIGIN) continue;
      followed++;
      const path = url.pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html');
      // The workbench keeps a design, not a place, after the #.
      const anchor = url.hash.includes('=') ? '' : decodeURIComponent(url.hash.slice(1));
      const found =
        url.pathname.startsWith(base) &&
        existsSync(join(folder, path)) &&
        (!anchor || pages.get(path)?.getElementById(anchor));
      if (!found) broken.push(`${file} → ${target}`);
    }
  }
  return { broken, followed };
}
