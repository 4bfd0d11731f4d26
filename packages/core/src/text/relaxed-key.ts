/** What all of Spring Boot's spellings of a key have in common: `my-app.pool_size`, `myApp.poolSize` and `myapp[poolsize]`. */
export function relaxed(key: string): string {
  return key
    .replace(/\.?\[([^\]]*)\]/g, '.$1')
    .replace(/(?<=[a-z\d])[-_]+(?=[a-z\d])/gi, '')
    .toLowerCase();
}
