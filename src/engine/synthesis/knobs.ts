export const K: Record<string, number> = {
  short: 20, vanish: 0.03, cmin: 0.1, cdown: 3, cfirst: 0.15, cup: 3, cstart: 1, centre: 0.5, judge: 0.03, minSteps: 1,
  shortKeep: 0.9, bgap: 0.7, bdec: 2, shortDec: 3, reduce: 6, adaptGap: 3e-4, trace: 0, assemblies: 0,
  nullBump: 0.002, margin: 0.02, firstGap: 0.02, lastGap: 2e-5, maxSteps: 50,
  split: 0.3, offer: 0.3, noRoom: 0.8, near: 0.3, likeTries: 8, more: 0.4,
  wAdd: 25, wDrop: 12, wRelocate: 15, wRepipe: 18, wSwap: 10, wStreams: 5, wUtility: 8, wAddUtility: 2, wShells: 3, wService: 3,
  retry: 0.05, effort: 3e7, hot: 0.25, cold: 0.01, chains: 8, recombine: 4, stats: 0,
  ...JSON.parse(process.env.K ?? '{}'),
};
