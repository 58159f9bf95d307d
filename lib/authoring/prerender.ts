import { parseHTML } from 'linkedom';
import { h, type Attributes, type ComponentType } from 'preact';
import { render } from 'preact-render-to-string';
import { drawFrame } from '../plots/frame.ts';
import { setFramePainter } from '../plots/frame-store.ts';

const { document } = parseHTML('<html></html>');
setFramePainter((x, y) => drawFrame(x, y, document));

/** A component as HTML, charts included. The browser later draws the same component over it. */
export function prerender<Props>(component: ComponentType<Props>, props: Props): string {
  return render(h(component, props as Attributes & Props));
}
