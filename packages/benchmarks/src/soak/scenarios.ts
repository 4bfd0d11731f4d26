import { setTimeout as sleep } from 'node:timers/promises';
import type { Census } from './server.js';
import type { ServerProcess } from './server-process.js';
import { mixed, sound, Traffic } from './traffic.js';

/** Prints a figure. One that does not hold fails the run. */
export type Report = (figure: string, holds?: boolean) => void;

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export async function refresh(server: ServerProcess, report: Report): Promise<void> {
  const traffic = new Traffic(server.port, sound);
  let refreshes = 0;
  const running = traffic.runWhile(() => refreshes < 100);
  for (; refreshes < 100; refreshes++) {
    await sleep(50);
    await server.ask('refresh');
  }
  const failed = (await running) + traffic.failed;
  const census = await server.ask('census');
  report(`${refreshes} refreshes during ${traffic.sent} requests, of which ${failed} failed`, failed === 0);
  report(`${census.oldContexts} old contexts still in memory`, census.oldContexts === 0);
  reportLeftovers(census, report);
}

export async function sigterm(server: ServerProcess, report: Report): Promise<void> {
  const traffic = new Traffic(server.port, sound);
  const running = traffic.runWhile(() => true);
  await sleep(3000);
  const start = performance.now();
  const { exitCode, accepted } = await server.terminate();
  report(`exit code ${exitCode}, ${Math.round(performance.now() - start)} ms after SIGTERM`, exitCode === 0);
  const refused = await running;
  const sent = traffic.sent - refused;
  const answered = sent - traffic.failed;
  report(`${sent} requests sent, ${accepted} accepted, ${answered} answered`, answered === sent && accepted === sent);
}

export async function million(server: ServerProcess, report: Report): Promise<void> {
  const traffic = new Traffic(server.port, mixed);
  const censusAt = async (count: number): Promise<Census> => {
    const failed = (await traffic.runWhile(() => traffic.sent < count)) + traffic.failed;
    const census = await server.ask('census');
    const memory = `heap ${megabytes(census.heap)}, buffers ${megabytes(census.buffers)}`;
    report(`${traffic.sent} requests, ${failed} unexpected answers: ${memory}`, failed === 0);
    return census;
  };
  const early = await censusAt(100_000);
  const late = await censusAt(1_000_000);
  const growth = late.heap / early.heap - 1;
  report(`the heap changed by ${(growth * 100).toFixed(1)}%`, growth <= 0.1);
  reportLeftovers(late, report);
}

function reportLeftovers({ unfinished, temporaryFiles, unexpectedLogs }: Census, report: Report): void {
  report(`${unfinished} unfinished requests, ${temporaryFiles} temporary files`, unfinished + temporaryFiles === 0);
  for (const line of unexpectedLogs) report(`logged ${line.trim()}`, false);
}
