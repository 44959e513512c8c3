import type { VersionDownloadsFragment } from '../generated/graphql.js';
import { Menu } from '../ui/menu.js';

export function VersionDownloads({ version }: { version: VersionDownloadsFragment }) {
  return (
    <Menu label="Download">
      <a href={version.workbookUrl} download>
        Workbook (.xlsx)
      </a>
      <a href={version.tableUrl} download>
        Stream table (.csv)
      </a>
      <a href={version.fileUrl} download>
        Case file (.json)
      </a>
    </Menu>
  );
}
