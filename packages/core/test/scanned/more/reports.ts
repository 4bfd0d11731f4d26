import { Service } from '@mvc/core';

export { loans } from '../library.js';

@Service()
class Reports {}

export const reports = [Reports];
