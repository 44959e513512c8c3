import type { Alternative, SynthesisResult } from './result.js';

export const MOST_ALTERNATIVES = 5;

/** A cancelled run delivers no network, and keeps its best as an alternative. */
export function asCancelled(result: SynthesisResult): SynthesisResult {
  const best: Alternative[] = result.network ? [{ reason: 'best', network: result.network }] : [];
  const alternatives = [...best, ...result.alternatives].slice(0, MOST_ALTERNATIVES);
  return { ...result, status: 'cancelled', stopReason: 'cancelled', network: null, faults: [], alternatives };
}

/** Puts the best network of a cancelled run back in the result's place. */
export function withBest(result: SynthesisResult): SynthesisResult {
  const best = result.alternatives.find(({ reason }) => reason === 'best');
  if (!best) return result;
  const alternatives = result.alternatives.filter((alternative) => alternative !== best);
  return { ...result, network: best.network, alternatives };
}
