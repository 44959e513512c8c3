import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote } from './file-fault.js';
import type { Findings } from './findings.js';
import type { InputFile } from './input-file.js';

// UTF-32LE comes before UTF-16LE, whose mark is its first half.
const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

/** UTF-16 without a mark shows itself by the zero half of each digit and separator. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) * 10 >= Math.max(even, odd)) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function evidentEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark));
  return marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}

/** The text of a file, or null after a fault. */
export function decodeText(file: InputFile, chosen: string | undefined, findings: Findings): string | null {
  const place = { file: file.name };
  const encoding = chosen ?? evidentEncoding(file.bytes);
  const text = iconv
    .decode(Buffer.from(file.bytes), encoding ?? 'windows-1252')
    .replace(/^\uFEFF+/, '')
    // DOS tools end a file with Ctrl-Z.
    .replace(/\p{Cc}$/u, (last) => (last === '\x1a' ? '' : last));
  if (text.includes('\0')) {
    findings.fault(place, 'This is not text or a workbook. Give CSV, TSV, xlsx, xlsb, ods or JSON.');
    return null;
  }
  const broken = encoding === 'utf-8' && isUtf8(file.bytes) ? -1 : text.search(/\uFFFD|\p{Surrogate}/u);
  if (broken >= 0) {
    const row = text.slice(0, broken).split('\n').length;
    const message = `This is not valid ${encoding ?? 'UTF-8 or Windows-1252'} text.`;
    findings.fault({ ...place, row }, message, { option: 'encoding' });
    return null;
  }
  if (!encoding) {
    const example = /\P{ASCII}[^,;\t"\r\n]{0,20}/u.exec(text)?.[0] ?? '';
    const message = `The file is not UTF-8, so it was read as Windows-1252, which gives ${quote(example)}.`;
    findings.assume(place, message, { option: 'encoding' });
  }
  return text;
}
