import { isUtf8 } from 'node:buffer';
import { DOMParser, ParseError, type Document, type Element } from '@xmldom/xmldom';
import iconv from 'iconv-lite';
import { Refusal } from '../../../shared/record/refusal';
import { encodingOf } from '../tables/decode';
import { MEGABYTE } from '../tables/limits';

const xmlLimits = { megabytes: 5, depth: 64 } as const;

/**
 * A byte-order mark comes first, then the declaration. Valid UTF-8 is read as that whatever is declared:
 * editors save it so without changing the declaration, and no other encoding is valid UTF-8 by chance.
 */
export function decodeDocument(bytes: Buffer): string {
  const marked = encodingOf(bytes);
  if (/^utf(16|32)/.test(marked)) return iconv.decode(bytes, marked);
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf8');
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 300))?.[1];
  if (!declared || /^utf|ascii/i.test(declared) || !iconv.encodingExists(declared))
    throw new Refusal('alerts.encoding', { encoding: declared ?? 'UTF-8' });
  return iconv.decode(bytes, /^iso-8859-1$/i.test(declared) ? 'windows-1252' : declared);
}

const NOT_MARKUP = /<!--[^]*?(-->|$)|<!\[CDATA\[[^]*?(\]\]>|$)|<\?[^]*?(\?>|$)/g;

function requireShallow(element: Element, depth = 0): void {
  if (depth > xmlLimits.depth) throw new Refusal('geo.tooDeep', xmlLimits);
  for (const child of childrenOf(element)) requireShallow(child, depth + 1);
}

function parse(text: string): Document {
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') throw new Error(message);
  };
  try {
    return new DOMParser({ onError }).parseFromString(text, 'text/xml');
  } catch (error) {
    const locator = error instanceof ParseError ? (error.locator as { lineNumber?: number }) : undefined;
    throw new Refusal('alerts.badXml', { line: String(locator?.lineNumber || 1) });
  }
}

export function parseXml(text: string): Element {
  if (text.length > xmlLimits.megabytes * MEGABYTE) throw new Refusal('alerts.tooLarge', xmlLimits);
  if (/<!DOCTYPE/i.test(text.replace(NOT_MARKUP, ''))) throw new Refusal('alerts.doctype');
  const { doctype, documentElement: root } = parse(text.trim());
  if (doctype) throw new Refusal('alerts.doctype');
  if (!root) throw new Refusal('alerts.unknownFormat');
  requireShallow(root);
  return root;
}

/** With a name, only those of the parent's own namespace, under whatever prefix. */
export function childrenOf(parent: Element, name?: string): Element[] {
  const found: Element[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== node.ELEMENT_NODE) continue;
    if (!name || (node.localName === name && node.namespaceURI === parent.namespaceURI))
      found.push(node as Element);
  }
  return found;
}

export function textsOf(parent: Element, name: string): string[] {
  return childrenOf(parent, name)
    .map(({ textContent }) => (textContent ?? '').trim())
    .filter(Boolean);
}

export const textOf = (parent: Element, name: string): string => textsOf(parent, name)[0] ?? '';
