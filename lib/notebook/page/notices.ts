const shown = new Map<string, HTMLElement>();

export function dismissNotice(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/**
 * Shows a message at the foot of the window, where it moves nothing else. It replaces the last one
 * on the same topic, and stays until it is dismissed, unless it is `brief`.
 */
export function notify(topic: string, message: string, { brief = false } = {}): void {
  dismissNotice(topic);
  const notice = document.createElement('div');
  notice.className = 'notice';
  notice.setAttribute('role', brief ? 'status' : 'alert');
  const text = document.createElement('p');
  text.textContent = message;
  const close = document.createElement('button');
  close.type = 'button';
  close.textContent = 'Dismiss';
  close.addEventListener('click', () => dismissNotice(topic));
  notice.append(text, close);
  document.querySelector('.notices')?.append(notice);
  shown.set(topic, notice);
  if (brief) setTimeout(() => shown.get(topic) === notice && dismissNotice(topic), 4000);
}

const MOST_PROBLEMS_SHOWN = 6;

/** Says what was dropped from a link, if anything was. */
export function reportLink(problems: readonly string[]): void {
  dismissNotice('link');
  if (problems.length === 0) return;
  const more = problems.length - MOST_PROBLEMS_SHOWN;
  const listed = problems.slice(0, MOST_PROBLEMS_SHOWN).join(' ');
  const rest = more > 0 ? ` And ${more} more.` : '';
  notify('link', `This link is damaged, so the page shows what it could read. ${listed}${rest}`);
}
