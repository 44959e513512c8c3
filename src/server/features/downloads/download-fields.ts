import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import type { FileFormat } from '../../../files/export/file-formats.js';
import type { Context } from '../../graphql/context.js';
import { requireViewer } from '../../graphql/permissions.js';
import type { CaseVersion, Revision } from '../../platform/database/generated/client.js';
import { CaseVersionType } from '../cases/case-types.js';
import { TemperatureUnitEnum } from '../cases/enum-types.js';
import { RevisionType } from '../revisions/network-types.js';
import { downloadPath, TEMPLATE_PATH } from './addresses.js';
import { FileFormatEnum } from './download-types.js';

const FormatArg = () => Arg('format', () => FileFormatEnum, { description: 'Which file.' });

const addressOf = (what: string) => ({
  description: `The path on this server of ${what}. GET it with the same token or cookie as a query.`,
});

@Resolver(() => CaseVersionType)
export class CaseVersionDownload {
  @FieldResolver(() => String, addressOf('a file that imports to the same data'))
  downloadUrl(@Root() { id }: CaseVersion, @FormatArg() format: FileFormat) {
    return downloadPath('CaseVersion', id, format);
  }
}

@Resolver(() => RevisionType)
export class RevisionDownload {
  @FieldResolver(() => String, addressOf('its workbook, table or network file'))
  downloadUrl(@Root() { id }: Revision, @FormatArg() format: FileFormat) {
    return downloadPath('Revision', id, format);
  }
}

@Resolver()
export class TemplateDownload {
  @Query(() => String, addressOf('a blank workbook to fill in and import'))
  templateUrl(
    @Arg('temperatureUnit', () => TemperatureUnitEnum, {
      description: 'The unit in its headers; degrees Celsius by default.',
      nullable: true,
    })
    unit: TemperatureUnit | null | undefined,
    @Ctx() context: Context,
  ) {
    requireViewer(context);
    return unit ? `${TEMPLATE_PATH}?temperatureUnit=${unit}` : TEMPLATE_PATH;
  }
}
