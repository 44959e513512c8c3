import type { VersionDownloadsFragment } from '../generated/graphql.js';
import { DownloadMenu } from '../ui/download-menu.js';

export const VersionDownloads = ({ version }: { version: VersionDownloadsFragment }) => (
  <DownloadMenu of={version} table="Stream table" file="Case file" />
);
