/** Matches text against a pattern in which `*` stands for any run of characters. */
export function matchesWildcard(pattern: string, text: string): boolean {
  const [head = '', ...runs] = pattern.split('*');
  const tail = runs.pop();
  if (tail === undefined) return text === head;
  let at = head.length;
  for (const run of runs) {
    at = text.indexOf(run, at);
    if (at === -1) return false;
    at += run.length;
  }
  return text.startsWith(head) && text.endsWith(tail) && at <= text.length - tail.length;
}
