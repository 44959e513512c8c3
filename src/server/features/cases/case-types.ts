import { Float, Int, ObjectType } from 'type-graphql';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { connectionType } from '../../graphql/connection.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import { TemperatureUnitEnum } from './enum-types.js';
import { CURRENCY } from './optional-data.js';

/** Its root is a `Case` row. */
@ObjectType('Case', { implements: Node, description: 'A design problem with its whole history.' })
export class CaseType {
  @Has(() => String, 'That of its current version.') name!: string;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
  @Has(() => Date, 'When it last got a version, a run or a revision.') updatedAt!: Date;
  @MayHave(() => Date, 'When it was archived; null while it is in use.') archivedAt!: Date | null;
}

/** Its root is a `CaseVersion` row. */
@ObjectType('CaseVersion', { implements: Node, description: "A case's data at one time. It never changes." })
export class CaseVersionType {
  @Has(() => Int, 'From 1, without gaps.') number!: number;
  @Has(() => String, 'Why it was made; may be empty.') message!: string;
  @Has(() => String, 'The name of the case in this version.') name!: string;
  @MayHave(() => String, 'Where the data come from.') source!: string | null;
  @Has(() => TemperatureUnitEnum, 'Of every temperature in it and in its results.')
  temperatureUnit!: TemperatureUnit;
  @Has(
    () => Float,
    'The smallest temperature difference in an exchanger, in its unit. Sides may state their own parts of it.',
  )
  minApproach!: number;
  @MayHave(() => String, CURRENCY) currency!: string | null;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
}

export const CaseConnection = connectionType('Case', () => CaseType);
export const CaseVersionConnection = connectionType('CaseVersion', () => CaseVersionType);
