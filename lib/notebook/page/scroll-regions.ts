/** Makes a wide equation or table a tab stop while it overflows, so that keys can scroll it. */
export function watchScrollRegions(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  void document.fonts.ready.then(() => {
    document.querySelectorAll('.scrolls').forEach((region) => observer.observe(region));
  });
}
