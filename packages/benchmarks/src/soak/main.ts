import { growth } from './growth.js';
import { million, refresh, type Report, sigterm } from './scenarios.js';
import { ServerProcess } from './server-process.js';

const SCENARIOS = new Map(Object.entries({ refresh, sigterm, growth, million }));
const TIME_LIMIT = 30 * 60_000;

// A server closes by itself when this process is gone.
setTimeout(() => {
  console.error('The run is over its time limit.');
  process.exit(1);
}, TIME_LIMIT).unref();

const report: Report = (figure, holds = true) => {
  console.log(`  ${holds ? 'ok    ' : 'FAILED'}  ${figure}`);
  if (!holds) process.exitCode = 1;
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : SCENARIOS.keys()) {
  const scenario = SCENARIOS.get(name);
  if (!scenario) throw new Error(`There is no scenario "${name}", only ${[...SCENARIOS.keys()].join(', ')}.`);
  console.log(name);
  const server = await ServerProcess.start();
  try {
    await scenario(server, report);
  } finally {
    await server.terminate();
  }
}
