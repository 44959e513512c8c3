import type { ReactNode } from 'react';
import { Menu } from './menu.js';

interface DownloadMenuProps {
  of: Record<'workbookUrl' | 'tableUrl' | 'fileUrl', string>;
  /** What the CSV holds */
  table: string;
  /** What the JSON holds */
  file: string;
  children?: ReactNode;
}

export function DownloadMenu({ of, table, file, children }: DownloadMenuProps) {
  return (
    <Menu label="Download">
      <a href={of.workbookUrl} download>
        Workbook (.xlsx)
      </a>
      <a href={of.tableUrl} download>
        {table} (.csv)
      </a>
      <a href={of.fileUrl} download>
        {file} (.json)
      </a>
      {children}
    </Menu>
  );
}
