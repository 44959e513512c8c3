import { describe, expect, it } from 'vitest';
import { convertDraft } from '../../src/web/editor/convert-draft.js';
import { toDraft } from '../../src/web/editor/draft.js';
import { canMerge, mergeDrafts } from '../../src/web/editor/merge.js';
import { readDraft } from '../../src/web/editor/read-draft.js';

const stream = (name, supply, target) => ({ name, supply, target, heatCapacityFlow: 1 / 3, h: null });

const draftOf = (...streams) =>
  toDraft({
    name: 'Plant',
    source: null,
    temperatureUnit: 'DEG_C',
    minApproach: 10,
    periods: [{ name: 'P1', duration: 1, streams, utilities: [] }],
    costs: null,
    forbiddenMatches: [],
  });
const streamsOf = (draft) => readDraft(draft).input.periods[0].streams;

const [hot, cold] = [stream('H1', 200, 100), stream('C1', 20, 150)];

describe('the draft of a case', () => {
  it('gives back every digit of what was not touched', () => {
    expect(streamsOf(draftOf(hot, cold))).toMatchObject([hot, cold]);
  });

  it('converts temperatures as levels and the approach as a difference', () => {
    const { input } = readDraft(convertDraft(draftOf(hot), 'DEG_F'));
    expect(input).toMatchObject({ temperatureUnit: 'DEG_F', minApproach: 18 });
    expect(input.periods[0].streams).toMatchObject([{ supply: 392, target: 212, heatCapacityFlow: 1 / 3 }]);
  });
});

describe('merging my draft with a newer version', () => {
  const base = draftOf(hot, cold);

  it('keeps both changes, and mine where we changed the same cell', () => {
    const mine = draftOf({ ...hot, supply: 210 }, cold);
    const theirs = draftOf({ ...hot, supply: 190, target: 90 }, cold, stream('C2', 30, 60));
    expect(streamsOf(mergeDrafts(base, mine, theirs))).toMatchObject([
      { supply: 210, target: 90 },
      cold,
      { name: 'C2' },
    ]);
  });

  it('drops a row that they removed, unless I typed in it', () => {
    const mine = draftOf(hot, { ...cold, target: 160 });
    expect(streamsOf(mergeDrafts(base, mine, draftOf()))).toMatchObject([{ name: 'C1', target: 160 }]);
  });

  it('never mixes two temperature units', () => {
    const [mine, theirs] = [draftOf({ ...hot, supply: 210 }, cold), convertDraft(base, 'K')];
    expect(canMerge(base, mine, theirs)).toBe(false);
    expect(mergeDrafts(base, mine, theirs)).toEqual(mine);
  });
});
