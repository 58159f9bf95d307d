import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// Timeouts only catch hangs: speed is the benchmark's business.
const project = (name: string, include: string[], exclude: string[], timeout: number) => ({
  extends: true as const,
  test: { name, include, exclude, testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['tests/**/*.test.{ts,tsx}'], ['tests/{hdl,package}/**'], 3 * MINUTE),
      project('hdl', ['tests/hdl/**/*.test.ts'], [], 20 * MINUTE),
      project('package', ['tests/package/**/*.test.ts'], [], 20 * MINUTE),
    ],
  },
});
