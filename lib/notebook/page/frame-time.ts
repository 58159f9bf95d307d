// How long frames take, with the browser's layout and painting, which are most of it.

// Half a frame at 60 a second, so that the frames which also draw the words still fit.
const BUDGET_MS = 8;

let average = 0;
let channel: MessageChannel | undefined;

export const isShortOfTime = (): boolean => average > BUDGET_MS;

/** Call from an animation frame that began at `start`: a message arrives only once it is painted. */
export function timeFrame(start: number): void {
  channel ??= new MessageChannel();
  channel.port1.onmessage = () => (average = (average + performance.now() - start) / 2);
  channel.port2.postMessage(undefined);
}
