import { createWorkStore } from './store.ts';

/** The reader's work in this browser, kept in step with their other tabs. */
export const work = createWorkStore(() => localStorage);

addEventListener('storage', work.sync);
// A page that comes back by the Back button has missed the events.
addEventListener('pageshow', ({ persisted }) => persisted && work.sync());
