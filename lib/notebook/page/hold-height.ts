/**
 * Fixes a box's height, so that the browser lays out the box alone and not the page round it.
 * It lasts until the returned function is called, or until the contents need another height.
 */
export function holdHeight(box: HTMLElement): () => void {
  const heightOf = (element: Element): number => element.getBoundingClientRect().height;
  const parts = [...box.children];
  const contents = (): number => parts.reduce((sum, part) => sum + heightOf(part), 0);
  const held = contents();
  // It is told before the frame is painted, so nothing is ever seen to overflow.
  const observer = new ResizeObserver(() => Math.abs(contents() - held) > 0.5 && release());

  function release(): void {
    observer.disconnect();
    box.style.blockSize = box.style.contain = '';
  }

  box.style.blockSize = `${heightOf(box)}px`;
  box.style.contain = 'size layout';
  for (const part of parts) observer.observe(part);
  return release;
}
