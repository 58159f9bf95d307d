import { notify } from './notices.ts';

/** Copies text and says so. `otherwise` tells the reader what to do if the browser refuses. */
export async function copyText(text: string, done: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('clipboard', done, { brief: true });
  } catch {
    notify('clipboard', `The browser would not let the page copy. ${otherwise}`);
  }
}
