import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { canPin } from './cores.js';
import { timeInterception } from './interception.js';
import { compareRequests, type Entrant } from './requests.js';
import { CONTENDERS, type ScenarioName, SCENARIOS } from './scenarios.js';
import { compareStartUp } from './start-up.js';
import { CONNECTIONS, hasWrk } from './wrk.js';

const PARTS = [...Object.keys(SCENARIOS), 'start-up', 'interception'];
const USAGE = `Usage: bench [--only ${PARTS.join(',')}] [--peers fastify,nest,hono] [--rounds 3] [--seconds 4] [--against CHECKOUT]`;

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
        rounds: option('3'),
        seconds: option('4'),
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
if (scenarios.length > 0) {
  await compareRequests({ scenarios, entrants: [{ contender: 'mvc' }, ...others], rounds, seconds });
}
if (parts.includes('start-up')) await compareStartUp(contenders, rounds);
if (parts.includes('interception')) await timeInterception(rounds);
