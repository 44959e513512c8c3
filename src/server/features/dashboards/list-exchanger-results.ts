import { Float, ID, InputType } from 'type-graphql';
import type { ExchangerRole } from '../../../engine/model/rated-network.js';
import { MayHave } from '../../graphql/fields.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { listArgs, type ListArgs } from '../../graphql/list-args.js';
import type { Reader } from '../../graphql/loader.js';
import { given, isOneOf, paginate, sql, type Sql } from '../../graphql/paginate.js';
import type { PeriodResult } from '../../platform/database/generated/client.js';
import { ExchangerRoleEnum } from '../revisions/exchanger-types.js';

@InputType({ description: 'A range that includes its ends. Either may be left out.' })
class FloatRange {
  @MayHave(() => Float, 'At least this.') min?: number | null;
  @MayHave(() => Float, 'At most this.') max?: number | null;
}

@InputType({ description: 'Which exchanger results to list. All conditions given must hold.' })
export class ExchangerResultFilter {
  @MayHave(() => [ID], 'Of any of these revisions.') revisionIds?: string[] | null;
  @MayHave(() => ID, 'Of this exchanger, and of the same unit in other revisions.') exchangerId?:
    string | null;
  @MayHave(() => String, 'With the stream or utility of this name on either side.') stream?: string | null;
  @MayHave(() => String, 'In the period of this name.') period?: string | null;
  @MayHave(() => ExchangerRoleEnum, 'Process exchangers, heaters or coolers.') role?: ExchangerRole | null;
  @MayHave(() => FloatRange, 'FT in the period. An idle exchanger has none.') ft?: FloatRange | null;
  @MayHave(() => FloatRange, 'Duty in the period, kW.') duty?: FloatRange | null;
  @MayHave(() => FloatRange, 'Shells built.') shells?: FloatRange | null;
  @MayHave(() => FloatRange, 'Area built, m².') area?: FloatRange | null;
}

export const BY_FIGURES: Parameters<typeof listArgs>[2] = {
  FT: [
    { column: sql`coalesce(t.ft, 2)`, type: 'float8' },
    'FT. An idle exchanger counts as above all others.',
  ],
  DUTY: [{ column: sql`t.duty`, type: 'float8' }, 'The duty in the period.'],
  SHELLS: [{ column: sql`e.shells`, type: 'int' }, 'The shells built.'],
  AREA: [{ column: sql`e.area`, type: 'float8' }, 'The area built.'],
};

export const exchangerResultList = listArgs('ExchangerResult', ExchangerResultFilter, {
  REVISION: [{ column: sql`r.number`, type: 'int' }, "The revision's number."],
  ...BY_FIGURES,
});

export type ExchangerResultArgs = ListArgs<ExchangerResultFilter>;

export const RESULTS = sql`"PeriodResult" t JOIN "Exchanger" e ON e.id = t."exchangerId"
      JOIN "Revision" r ON r.id = e."revisionId"`;

const within = (column: Sql, range: FloatRange | null | undefined) => [
  given(range?.min, (min) => sql`${column} >= ${min}::float8`),
  given(range?.max, (max) => sql`${column} <= ${max}::float8`),
];

/** On the tables of `RESULTS` */
export function resultConditions(filter: ExchangerResultFilter) {
  const { revisionIds, exchangerId, stream, period, role, ft, duty, shells, area } = filter;
  const revisionKeys = revisionIds?.flatMap((id) => fromGlobalId('Revision', id) ?? []);
  return [
    given(revisionKeys, (ids) => sql`r.id = ANY(${ids}::uuid[])`),
    given(exchangerId, (id) => {
      return sql`e.identity = (SELECT identity FROM "Exchanger" WHERE id = ${fromGlobalId('Exchanger', id)}::uuid)`;
    }),
    given(stream, (name) => sql`${name} IN (e.hot, e.cold)`),
    given(
      period,
      (name) => sql`EXISTS (SELECT FROM "Period" d WHERE d.id = t."periodId" AND d.name = ${name})`,
    ),
    given(role, (value) => isOneOf(sql`e.role`, [value])),
    ...within(sql`t.ft`, ft),
    ...within(sql`t.duty`, duty),
    ...within(sql`e.shells`, shells),
    ...within(sql`e.area`, area),
  ];
}

export function listExchangerResults(reader: Reader, caseId: string, args: ExchangerResultArgs) {
  return paginate<PeriodResult>(reader, args, {
    from: RESULTS,
    parent: [sql`r."caseId"`, caseId],
    where: resultConditions(args.filter ?? {}),
    ...exchangerResultList.order(args),
  });
}
