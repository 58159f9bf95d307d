/** A path from the site's root, as a URL that works under BASE_PATH too. */
export function siteUrl(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, '') + path;
}
