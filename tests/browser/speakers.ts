import type { Page } from '@playwright/test';
import { open } from './site.ts';

/** Runs in the page: records all that reaches the speakers, one take for each AudioContext. */
function install() {
  const recorder = `registerProcessor('tap', class extends AudioWorkletProcessor {
    kept = [];
    constructor() {
      super();
      this.port.postMessage([]);
    }
    process([[left = []]]) {
      if (this.kept.push(...left) >= sampleRate / 10) this.port.postMessage(this.kept.splice(0));
      return true;
    }
  })`;
  const takes = (window.takes = []);
  const taps = new WeakMap();
  const contexts = new WeakMap();
  const { connect } = AudioNode.prototype;
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super(options);
      contexts.set(this.audioWorklet, this);
    }
  };
  const { addModule } = AudioWorklet.prototype;
  AudioWorklet.prototype.addModule = async function (url) {
    await addModule.call(
      this,
      URL.createObjectURL(new Blob([recorder], { type: 'text/javascript' })),
    );
    const context = contexts.get(this);
    if (context) {
      // A processor is built later than its node, on another thread. The page waits for this one,
      // or a busy machine could play a whole buffer before the tap is there to hear it.
      const tap = new AudioWorkletNode(context, 'tap');
      connect.call(tap, context.destination);
      await new Promise((resolve) => (tap.port.onmessage = resolve));
      taps.set(context, tap);
    }
    return addModule.call(this, url);
  };
  AudioNode.prototype.connect = function (target, ...rest) {
    const { context } = this;
    if (target === context.destination && taps.has(context)) {
      const alone = takes.every((take) => take.context.state === 'closed');
      const take = { context, alone, samples: [] };
      const tap = taps.get(context);
      tap.port.onmessage = ({ data }) => data.forEach((x) => take.samples.push(x));
      connect.call(this, tap);
      takes.push(take);
    }
    return connect.call(this, target, ...rest);
  };
}

export async function tapSpeakers(page: Page) {
  await page.addInitScript(install);
  return {
    takes: () =>
      page.evaluate(() =>
        window.takes.map(({ context: { state, sampleRate }, alone }) => ({
          state,
          sampleRate,
          alone,
        })),
      ),
    /** A stretch of a take, in seconds from its first sound, or from now. Waits for it. */
    async listen(index: number, from: number | 'now', seconds: number) {
      const text = await page.evaluate(
        async ([index, from, seconds]) => {
          const until = async (done) => {
            while (!done()) await new Promise((resolve) => setTimeout(resolve, 20));
          };
          await until(() => window.takes[index]?.samples.some(Boolean));
          const { samples, context } = window.takes[index];
          const start =
            from === 'now'
              ? samples.length
              : samples.findIndex(Boolean) + from * context.sampleRate;
          const end = start + seconds * context.sampleRate;
          await until(() => samples.length >= end || context.state === 'closed');
          return samples.slice(start, end).join();
        },
        [index, from, seconds],
      );
      return Float32Array.from(text.split(','), Number);
    },
  };
}

/** Opens a page, presses Play, records a stretch of the sound, and closes the page. */
export async function playFrom(page: Page, route: string, from: number, seconds: number) {
  const speakers = await tapSpeakers(page);
  await open(page, route);
  await page.locator('.player').getByRole('button', { name: 'Play', exact: true }).click();
  const samples = await speakers.listen(0, from, seconds);
  await page.close();
  return samples;
}
