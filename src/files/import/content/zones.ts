import { groupBy } from '../../../engine/model/lists.js';
import { fold } from '../vocabulary/name-stems.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { sizeOf } from './roles.js';

/** A zone that is written once, over rows that leave it blank, holds for them all. */
function inheritZones(entries: Entry[], { findings }: Context): void {
  for (const rows of groupBy(entries.filter(sizeOf), ({ group }) => group).values()) {
    const written = rows.flatMap(({ zone, period, section }) =>
      zone === undefined ? [] : `${period} ${section.title} ${zone}`,
    );
    const blank = rows.find(({ zone }) => zone === undefined);
    if (!blank || rows[0].zone === undefined || new Set(written).size < written.length) continue;
    findings.assume(blank.placeOf('zone'), 'A row with a blank zone is in the zone of the row above.');
    rows.forEach((entry, at) => (entry.zone ??= rows[at - 1].zone));
  }
}

/** Fills the zones that a table leaves blank, and spells each one way. */
export function settleZones(entries: Entry[], context: Context): void {
  if (context.verbatim) return;
  inheritZones(entries, context);
  for (const alike of groupBy(entries, ({ zone = '' }) => fold(zone)).values()) {
    for (const entry of alike) entry.zone = alike[0].zone;
  }
}

/** One zone for every stream is no zone. */
export const hasZones = (streams: Entry[], { verbatim }: Context): boolean =>
  verbatim || new Set(streams.map(({ zone }) => zone)).size > 1;
