import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { canPin } from './cores.js';
import { timeEdits } from './edit.js';
import { timeInterception } from './interception.js';
import { compareRequests, type Entrant } from './requests.js';
import { CONTENDERS, type ScenarioName, SCENARIOS } from './scenarios.js';
import { compareStartUp } from './start-up/compare.js';
import { CONNECTIONS, hasWrk } from './wrk.js';

const SHORT_ROUNDS = 7;
const PARTS = [...Object.keys(SCENARIOS), 'start-up', 'edit', 'interception'];
const USAGE = `Usage: bench [--only ${PARTS.join(',')}] [--peers fastify,nest] [--rounds 2] [--seconds 3] [--against CHECKOUT]`;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readOptions(): Record<'only' | 'peers' | 'rounds' | 'seconds' | 'against', string> {
  const option = (fallback: string): { type: 'string'; default: string } => ({ type: 'string', default: fallback });
  try {
    return parseArgs({
      options: {
        only: option(PARTS.join()),
        peers: option(''),
        rounds: option('2'),
        seconds: option('3'),
        against: option(''),
      },
    }).values;
  } catch {
    return refuse(USAGE);
  }
}

const options = readOptions();
const parts = options.only.split(',');
const peers = (options.peers || (options.against ? 'mvc' : CONTENDERS.join())).split(',');
const [rounds, seconds] = [Number(options.rounds), Number(options.seconds)];
const areKnown =
  parts.every((part) => PARTS.includes(part)) && peers.every((peer) => CONTENDERS.some((each) => each === peer));
if (!areKnown || ![rounds, seconds].every((value) => Number.isInteger(value) && value >= 1 && value <= 100)) {
  refuse(USAGE);
}

const contenders = CONTENDERS.filter((each) => each === 'mvc' || peers.includes(each));
const scenarios = parts.filter((part): part is ScenarioName => part in SCENARIOS);
if (scenarios.length > 0 && !hasWrk()) {
  refuse('The benchmarks need wrk on the PATH: `apt install wrk`, or `brew install wrk`.');
}

console.log(
  `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. ${rounds} rounds of ${seconds} s, ${CONNECTIONS} connections.`,
);
if (!canPin) console.log('Without taskset and two cores, rounds differ more.');
const others: Entrant[] = contenders.filter((each) => each !== 'mvc').map((contender) => ({ contender }));
if (options.against) others.push({ contender: 'mvc', checkout: options.against });
// These come first, while this process is not yet held to one core.
if (parts.includes('start-up')) await compareStartUp(SHORT_ROUNDS);
if (parts.includes('edit')) await timeEdits(SHORT_ROUNDS);
if (parts.includes('interception')) await timeInterception(SHORT_ROUNDS);
if (scenarios.length > 0) {
  await compareRequests({ scenarios, entrants: [{ contender: 'mvc' }, ...others], rounds, seconds });
}
