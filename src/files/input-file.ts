export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

const MEGABYTE = 1024 * 1024;

/** The largest inputs that the file readers take. */
export const FILE_LIMITS = {
  fileBytes: 10 * MEGABYTE,
  unpackedBytes: 100 * MEGABYTE,
  files: 120,
  /** Of one sheet, not counting the empty ones */
  rows: 100_000,
  columns: 2000,
  /** Of one file, counting the empty ones between those that are filled */
  cells: 2_000_000,
  /** Faults or assumptions that one import reports */
  messages: 200,
} as const;

export const inMegabytes = (bytes: number): string => `${Math.ceil((bytes / MEGABYTE) * 10) / 10} MB`;

export const tooLarge = (subject: string, bytes: number): string =>
  `${subject} has ${inMegabytes(bytes)}, and the limit is ${inMegabytes(FILE_LIMITS.fileBytes)}.`;
