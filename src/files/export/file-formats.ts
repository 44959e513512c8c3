export const FILE_FORMATS = ['xlsx', 'csv', 'json'] as const;

export type FileFormat = (typeof FILE_FORMATS)[number];

/** The format that a name such as plant.xlsx ends in. */
export const formatOfName = (name: string): FileFormat | undefined =>
  FILE_FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));
