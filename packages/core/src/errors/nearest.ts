import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a misspelling of, if any is within `tolerance` edits. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  tolerance = Math.max(1, Math.floor(word.length / 3)),
): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = tolerance + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}
