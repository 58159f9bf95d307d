import { doJob, type Job } from './job.ts';

// Reports go by a port of their own, which the reader's code cannot reach.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Job>) => {
  doJob(data, (report) => port.postMessage(report)).catch(reportError);
});
