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
