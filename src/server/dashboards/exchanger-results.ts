import { ArgsType, Float, ID, InputType } from 'type-graphql';
import type { ExchangerRole } from '../../engine/model/rated-network.js';
import type { PeriodResult } from '../database/generated/client.js';
import { DirectionEnum, PageArgs, type Direction } from '../graphql/connection.js';
import { enumType, MayHave } from '../graphql/fields.js';
import { fromGlobalId } from '../graphql/global-id.js';
import type { Reader } from '../graphql/loader.js';
import { given, isOneOf, paginate, sql, type SortKey, type Sql } from '../graphql/paginate.js';
import { ExchangerRoleEnum } from '../revisions/exchanger-types.js';

const ORDERS = {
  REVISION: { column: sql`r.number`, type: 'int' },
  // An idle exchanger has no FT, and must not come first among the worst.
  FT: { column: sql`coalesce(t.ft, 2)`, type: 'float8' },
  DUTY: { column: sql`t.duty`, type: 'float8' },
  SHELLS: { column: sql`e.shells`, type: 'int' },
  AREA: { column: sql`e.area`, type: 'float8' },
} satisfies Record<string, SortKey>;

const OrderEnum = enumType('ExchangerResultOrder', 'What a list of exchanger results is sorted by.', {
  REVISION: ['REVISION', "The revision's number."],
  FT: ['FT', 'FT. An idle exchanger counts as above every other.'],
  DUTY: ['DUTY', 'The duty in the period.'],
  SHELLS: ['SHELLS', 'The shells built.'],
  AREA: ['AREA', 'The area built.'],
});

@InputType({ description: 'A range that includes its ends. Either may be left out.' })
class FloatRange {
  @MayHave(() => Float, 'At least this.') min?: number | null;
  @MayHave(() => Float, 'At most this.') max?: number | null;
}

@InputType({ description: 'Which exchanger results to list. All conditions given must hold.' })
class ExchangerResultFilter {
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

@ArgsType()
export class ExchangerResultArgs extends PageArgs {
  @MayHave(() => ExchangerResultFilter, 'Which results to list.') filter?: ExchangerResultFilter | null;
  @MayHave(() => OrderEnum, 'By default REVISION.') orderBy?: keyof typeof ORDERS | null;
  @MayHave(() => DirectionEnum, 'By default DESC.') direction?: Direction | null;
}

const within = (column: Sql, range: FloatRange | null | undefined) => [
  given(range?.min, (min) => sql`${column} >= ${min}::float8`),
  given(range?.max, (max) => sql`${column} <= ${max}::float8`),
];

export function listExchangerResults(reader: Reader, caseId: string, args: ExchangerResultArgs) {
  const { revisionIds, exchangerId, stream, period, role, ft, duty, shells, area } = args.filter ?? {};
  const revisionKeys = revisionIds?.flatMap((id) => fromGlobalId('Revision', id) ?? []);
  return paginate<PeriodResult>(reader, args, {
    from: sql`"PeriodResult" t JOIN "Exchanger" e ON e.id = t."exchangerId"
      JOIN "Revision" r ON r.id = e."revisionId"`,
    parent: [sql`r."caseId"`, caseId],
    where: [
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
    ],
    sortBy: ORDERS[args.orderBy ?? 'REVISION'],
    direction: args.direction ?? 'DESC',
  });
}
