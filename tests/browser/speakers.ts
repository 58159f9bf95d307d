import type { Page } from '@playwright/test';
import { open } from './site.ts';

/** Runs in the page: records all that reaches the speakers, one take for each AudioContext. */
function install() {
  const recorder = `registerProcessor('tap', class extends AudioWorkletProcessor {
    kept = [];
    process([[left = []]]) {
      if (this.kept.push(...left) >= sampleRate / 10) this.port.postMessage(this.kept.splice(0));
      return true;
    }
  })`;
  const takes = (window.takes = []);
  const { addModule } = AudioWorklet.prototype;
  AudioWorklet.prototype.addModule = async function (url) {
    await addModule.call(
      this,
      URL.createObjectURL(new Blob([recorder], { type: 'text/javascript' })),
    );
    return addModule.call(this, url);
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    const { context } = this;
    if (target === context.destination && context instanceof AudioContext) {
      const alone = takes.every((take) => take.context.state === 'closed');
      const take = { context, alone, samples: [] };
      const tap = new AudioWorkletNode(context, 'tap', { numberOfOutputs: 0 });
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
