import { bean, Service } from '@mvc/core';

@Service()
class Loans {}

@Service()
class Books {}

class NoComponent {}

const limit = bean('limit', { value: 5 });

export { Loans as loans, Books as books, limit, NoComponent };
