import type { Case } from '../../engine/model/case.js';
import { streamZones } from '../../engine/model/matches.js';
import { sideIdentities } from '../../engine/model/sides.js';
import type { Candidate } from '../../engine/synthesis/result.js';
import { svgDocument, type DrawingOptions } from '../svg/document.js';
import { legend } from '../svg/legend.js';
import { textWidth } from '../svg/text.js';
import { describeUnits } from './grid.js';
import { STYLES } from './metrics.js';
import { renderScene } from './render-scene.js';
import type { SceneStream, SceneUnit } from './scene.js';
import { legendEntries } from './symbols.js';
import { inZones } from './zones.js';

type DrawnCandidate = Omit<Candidate, 'role'>;

const WIDEST_PERIOD_LIST = 70;
/** With more candidates, branches and names would make a drawing too large to print. */
const MOST_IN_FULL = 24;

function periodList(periods: readonly string[], total: number): string {
  const listed = periods.join(', ');
  if (textWidth(listed, STYLES.figure) <= WIDEST_PERIOD_LIST) return listed;
  return periods.length === total ? 'all periods' : `${periods.length} of ${total} periods`;
}

/** Every candidate of the hybrid method's step 3, with the periods whose HEAT diagram has it. */
export function drawSuperstructure(
  heatCase: Pick<Case, 'periods'>,
  { candidates }: { candidates: readonly DrawnCandidate[] },
  options: DrawingOptions = {},
): string {
  const identities = sideIdentities(heatCase);
  const zones = streamZones(heatCase);
  const blank = { detail: '', supply: '', target: '', absent: false, mixed: new Map(), bypasses: new Map() };
  const streams = [...identities.values()]
    .filter(({ isUtility }) => !isUtility)
    .map(({ name, kind }): SceneStream => ({ name, kind, zone: zones.get(name), ...blank }));
  const endOn = (name: string) =>
    identities.get(name)?.isUtility ? null : { stream: name, outlet: '', share: '' };

  const compact = candidates.length > MOST_IN_FULL;

  const units = candidates.map(({ hot, cold, stage, periods, selected }): SceneUnit => {
    const origin = periods.length ? `from ${periods.join(', ')}` : 'an added utility match';
    const proposers = periods.length ? periodList(periods, heatCase.periods.length) : 'added';
    const utilities = [hot, cold].filter((name) => !endOn(name));
    return {
      stage,
      hot: endOn(hot),
      cold: endOn(cold),
      caption: (compact ? utilities : [hot, cold]).join('-'),
      figures: [compact ? String(periods.length) : proposers],
      description: `${hot} to ${cold}, stage ${stage}, ${origin}, ${selected ? 'chosen' : 'not chosen'}`,
      dormant: !selected,
    };
  });
  const scene = { streams: inZones(streams), units, compact };
  const diagram = renderScene(scene);
  const entries = legendEntries([scene], { active: 'Chosen', dormant: 'Not chosen' });
  const notes = compact
    ? ['Under each: how many periods propose it', 'Matches in one stage of a stream are parallel']
    : ['Under each: the periods that propose it'];
  return svgDocument([diagram, legend([...entries, ...notes.map((text) => ({ text }))], diagram.width)], {
    ...options,
    title: options.title ?? 'Reduced superstructure',
    description: describeUnits(scene),
  });
}
