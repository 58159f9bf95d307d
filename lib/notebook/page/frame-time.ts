// How long frames take, with the browser's layout and painting, which are most of it.

// Half a frame at 60 a second, so that the frames which also draw the words still fit.
const BUDGET_MS = 8;

// The first frames of a page's first drag are its slowest, so it begins in a hurry.
let average = BUDGET_MS + 1;
let channel: MessageChannel | undefined;

export const isShortOfTime = (): boolean => average > BUDGET_MS;

/**
 * Call from an animation frame that began at `start`, and did `share` of a full frame's work. A
 * message arrives only once the frame is painted.
 */
export function timeFrame(start: number, share: number): void {
  channel ??= new MessageChannel();
  channel.port1.onmessage = () => (average = (average + (performance.now() - start) / share) / 2);
  channel.port2.postMessage(undefined);
}
