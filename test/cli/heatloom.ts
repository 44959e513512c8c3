import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HEATLOOM } from '../support/processes.js';
import { temporaryFolder } from '../support/temporary-folder.js';

export const PAPER = 'examples/paper.json';
export const PAPER_NETWORK = 'examples/paper-network.json';

/** Starts the command as a real process. `ended` gives its exit code and all that it printed. */
export function startHeatloom(...args: string[]) {
  const child = spawn(process.execPath, [...HEATLOOM, ...args]);
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (printed[stream] += text));
  }
  const ended = new Promise<{ code: number | null } & typeof printed>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...printed }));
  });
  return { child, printed, ended };
}

export const heatloom = (...args: string[]) => startHeatloom(...args).ended;

export async function heatloomJson(...args: string[]) {
  const { code, stdout, stderr } = await heatloom(...args, '--json');
  if (code !== 0) throw new Error(`heatloom ended with ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** A file that lasts as long as the test. Anything but text is written as JSON. */
export function temporaryFile(name: string, content: unknown): string {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}
