// Durable events beside BullMQ used by hand, on a PostgreSQL of its own that waits for the disk.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startPostgres } from '../../../conformance/dist/transactions/postgres.js';
import { medianAndRange, quantile } from '../statistics.js';

const ROUNDS = 7;
const CONTENDER = fileURLToPath(new URL('contender.js', import.meta.url));

async function measure<T>(name: 'ours' | 'by-hand', what: 'throughput' | 'delays'): Promise<T> {
  const server = await startPostgres({ isDurable: true });
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [CONTENDER, name, server.url, what], {
      timeout: 120_000,
    });
    return JSON.parse(stdout) as T;
  } finally {
    await server.stop();
  }
}

const delays = await measure<number[]>('ours', 'delays');
console.log(
  `Commit to listener: median ${quantile(delays, 0.5).toFixed(1)} ms, 99th percentile ${quantile(delays, 0.99).toFixed(1)} ms`,
);

const rates = { ours: [] as number[], 'by-hand': [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  const order = round % 2 === 0 ? (['ours', 'by-hand'] as const) : (['by-hand', 'ours'] as const);
  for (const name of order) rates[name].push(await measure<number>(name, 'throughput'));
}
const ratios = rates.ours.map((rate, round) => rate / (rates['by-hand'][round] as number));
console.log(
  `Events a second: ours ${quantile(rates.ours, 0.5).toFixed(0)}, by hand ${quantile(rates['by-hand'], 0.5).toFixed(0)}`,
);
console.log(`Ratio: ${medianAndRange(ratios)}`);
