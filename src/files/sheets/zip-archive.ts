import { crc32, inflateRawSync } from 'node:zlib';
import { FILE_LIMITS, inMegabytes } from '../input-file.js';
import { UnreadableFile } from './sheet.js';

// The zip libraries at hand neither stop an entry at its declared size nor check its CRC.

interface Entry {
  stored: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

export const damaged = () => new UnreadableFile('The workbook is damaged or cut short. Save it again.');

const tooLarge = () =>
  new UnreadableFile(
    `The workbook unpacks to more than the limit of ${inMegabytes(FILE_LIMITS.unpackedBytes)}.`,
    {},
    'LIMIT_EXCEEDED',
  );

function directoryStart(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  const start = zip.readUInt32LE(end + 16);
  if (start !== SEE_ZIP64) return start;
  return Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64, end) + 48));
}

/** Zip64 moves the figures that it replaces to the extra field with id 1, in order. */
function widened(figures: number[], extra: Buffer): number[] {
  if (!figures.includes(SEE_ZIP64)) return figures;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return figures.map((figure) => (figure === SEE_ZIP64 ? Number(extra.readBigUInt64LE((at += 8))) : figure));
}

function readDirectory(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let total = 0;
  for (let at = directoryStart(zip); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const figures = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
    const [size, packedSize, offset] = widened(figures, zip.subarray(nameEnd, extraEnd));
    if ((total += size) > FILE_LIMITS.unpackedBytes) throw tooLarge();
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    const [stored, crc] = [zip.readUInt16LE(at + 10) === 0, zip.readUInt32LE(at + 16)];
    entries.set(name.toLowerCase(), { stored, crc, size, packedSize, offset });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(zip: Buffer, { stored, crc, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  if (bytes.length !== size || crc32(bytes) !== crc) throw damaged();
  return bytes;
}

/** Reads past the end and bad deflate data both mean a damaged archive. */
export function guarded<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damaged();
  }
}

/** Unpacks one part of a zip archive. */
export type Archive = (path: string) => Buffer | undefined;

export function openArchive(bytes: Uint8Array): Archive {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries = guarded(() => readDirectory(zip));
  let unpacked = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    // Many sheets may name the same part.
    if ((unpacked += Math.max(entry.size, entry.packedSize)) > FILE_LIMITS.unpackedBytes) throw tooLarge();
    return guarded(() => unpack(zip, entry));
  };
}
