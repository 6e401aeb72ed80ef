import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PACKAGE_ROOT } from '../../server/package-paths.ts';

export interface Served {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

/** A built checkout's `larder serve` on a free port of loopback, for as long as `use` takes at most. */
export async function withLarder<Result>(
  paths: readonly string[],
  use: (server: Served) => Promise<Result>,
  checkout = PACKAGE_ROOT,
): Promise<Result> {
  const command = join(checkout, 'dist', 'cli', 'larder.js');
  const flags = ['--port', '0', ...paths.flatMap((path) => ['--recipes', path])];
  const child = spawn(process.execPath, [command, 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill('SIGKILL');
    await exited;
  };
  try {
    for await (const line of createInterface(child.stdout)) {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
      if (address) return await use({ url: `${address[0]}/`, pid: child.pid!, stop });
    }
    throw new Error('larder serve stopped before it was ready.');
  } finally {
    await stop();
  }
}
