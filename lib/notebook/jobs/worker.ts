import type { Job, JobRequest } from './job.ts';
import { serveJobs } from './serve.ts';

const jobs = import.meta.glob<Job<unknown, unknown>>('../../jobs/*.ts', {
  eager: true,
  import: 'default',
});

const handle = serveJobs(
  ({ name, input }) => jobs[`../../jobs/${name}.ts`].sweep(input),
  (message) => postMessage(message),
);
addEventListener('message', ({ data }: MessageEvent<JobRequest>) => handle(data));
