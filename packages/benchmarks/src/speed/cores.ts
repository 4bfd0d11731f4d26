import { spawnSync } from 'node:child_process';

export const SERVER_CORE = 0;
export const LOAD_CORE = 1;

/** Where the scheduler happens to put a process changes its CPU time by more than the servers differ. */
export const canPin = [SERVER_CORE, LOAD_CORE].every(
  (core) => spawnSync('taskset', ['--cpu-list', String(core), 'true']).status === 0,
);

/** Keeps a process, with all its threads, on one core. */
export function pin(pid: number | undefined, core: number): void {
  if (canPin) spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', String(core), String(pid)]);
}
