import iconv from 'iconv-lite';
import { Parser } from 'saxen';
import { evidentEncoding } from '../decode-text.js';
import { damaged } from './zip-archive.js';

export type Attribute = (name: string) => string | undefined;

/** Element and attribute names come without their namespace prefix. */
export interface XmlVisitor {
  open?(element: string, attribute: Attribute): void;
  text?(text: string): void;
  /** `text` is what stood directly before the closing tag. */
  close?(element: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

// saxen's own decoder cuts characters beyond U+FFFF short.
function decodeEntities(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (_, name: string) => {
    if (!name.startsWith('#')) return ENTITIES[name];
    return String.fromCodePoint(Math.min(Number(name.replace('#', '0')), 0x10ffff));
  });
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function walkXml(bytes: Buffer | undefined, visitor: XmlVisitor): void {
  if (!bytes) return;
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, readAttributes) => {
    text = '';
    visitor.open?.(localName(name), (wanted) => {
      const attributes = readAttributes() || {};
      const key = Object.keys(attributes).find((each) => localName(each) === wanted);
      return key && decodeEntities(attributes[key]);
    });
  });
  const addText = (more: string) => {
    text += more;
    visitor.text?.(more);
  };
  parser.on('text', (value) => addText(decodeEntities(value)));
  parser.on('cdata', addText);
  parser.on('closeTag', (name) => visitor.close?.(localName(name), text));
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(iconv.decode(bytes, evidentEncoding(bytes) ?? 'utf-8'));
}

/** Gathers a string item's runs of text, without its phonetic hints. */
export class RichText implements XmlVisitor {
  private runs = '';
  private phonetic = false;

  open(element: string): void {
    if (element === 'rPh') this.phonetic = true;
  }

  close(element: string, text: string): void {
    if (element === 'rPh') this.phonetic = false;
    if (element === 't' && !this.phonetic) this.runs += text;
  }

  take(): string {
    const text = this.runs.replace(/_x([\da-fA-F]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    this.runs = '';
    return text;
  }
}
