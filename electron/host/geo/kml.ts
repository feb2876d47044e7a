import { kml } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing, type Document, type Element } from '@xmldom/xmldom';
import { unzipSync } from 'fflate';
import { Refusal } from '../../../shared/record/refusal';
import { MEGABYTE } from '../tables/limits';
import { geoLimits } from './limits';

const isKmlName = (name: string): boolean => /\.kml$/i.test(name) && !name.startsWith('__MACOSX');

export function isKmz(bytes: Buffer): boolean {
  const names: string[] = [];
  try {
    unzipSync(bytes, { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    return false;
  }
  return names.some(isKmlName);
}

/** The first KML file of a KMZ archive is its main document. */
export function unpackKmz(bytes: Buffer): Buffer {
  let isFound = false;
  const [document] = Object.values(
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (isFound || !isKmlName(name)) return false;
        if (originalSize > geoLimits.megabytes * MEGABYTE) throw new Refusal('geo.tooLarge', geoLimits);
        return (isFound = true);
      },
    }),
  );
  if (!document) throw new Refusal('geo.unknownFormat');
  return Buffer.from(document);
}

function requireShallow(element: Element, depth = 0): void {
  if (depth > geoLimits.depth) throw new Refusal('geo.tooDeep', geoLimits);
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.ELEMENT_NODE) requireShallow(child as Element, depth + 1);
  }
}

/** The converter splits corners at spaces and drops any that it cannot read, which would bend an outline. */
function tidyCoordinates(document: Document): void {
  for (const element of document.getElementsByTagName('coordinates')) {
    const text = (element.textContent ?? '').trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
    const isCorner = (corner: string): boolean =>
      /^[^,]+,[^,]+(,[^,]*)?$/.test(corner) && corner.split(',').every((part) => isFinite(Number(part)));
    if (text && !text.split(' ').every(isCorner))
      throw new Refusal('geo.badKmlCoordinates', { line: String(element.lineNumber) });
    element.textContent = text;
  }
}

export function kmlFeatures(text: string): unknown[] {
  if (/<!DOCTYPE/i.test(text.replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, ''))) throw new Refusal('geo.doctype');
  // Some programs write `kml:Placemark`, which the converter does not look for.
  const prefix = /<(\w+):kml[\s>]/.exec(text)?.[1];
  const plain = prefix ? text.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1') : text;
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(plain, 'text/xml');
  if (document.documentElement?.localName !== 'kml') throw new Refusal('geo.unknownFormat');
  requireShallow(document.documentElement);
  tidyCoordinates(document);
  return kml(document).features;
}
