import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes files, runnable so that they can stand in for programs, with their folders. */
export function writeTree(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    writeFileSync(join(root, name), text, { mode: 0o755 });
  }
}

export const shell = (body = '') => `#!/bin/sh\n${body}\n`;

const PROGRAMS = `chromium firefox cc c++ make git python3 sox iverilog vvp verilator yosys
  nextpnr-ice40 icepack`.split(/\s+/);

/** A bin/ folder with a stand-in for each system tool, except those named. */
export function toolsWithout(...missing) {
  const present = PROGRAMS.filter((name) => !missing.includes(name));
  return Object.fromEntries(present.map((name) => [`bin/${name}`, shell()]));
}
