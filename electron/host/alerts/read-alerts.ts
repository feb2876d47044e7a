import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Element } from '@xmldom/xmldom';
import { Refusal } from '../../../shared/record/refusal';
import type { Bulletin } from '../../../shared/warnings/bulletin';
import { alertsIn, readAlert } from './read-cap';
import { featuresIn, readEarthquake } from './read-usgs';
import { childrenOf, decodeDocument, parseXml, textOf } from './xml';

// Between batches the host answers the room's desks.
export const BATCH = 200;

export interface IndexEntry {
  link: string;
  /** Changes when the document behind the link does. */
  stamp: string;
}

export interface AlertDocument {
  /** `row` is the item's place in the document, from 1. */
  items: { row: number; bulletin: Bulletin }[];
  faults: { row: number; refusal: Refusal }[];
  /** For an Atom or RSS index, the CAP documents that it points to. */
  entries: IndexEntry[];
}

function linkOf(entry: Element): string {
  const links = [...childrenOf(entry, 'link'), ...childrenOf(entry, 'enclosure')];
  const target = (link?: Element): string =>
    link?.getAttribute('href') ?? link?.getAttribute('url') ?? link?.textContent?.trim() ?? '';
  return target(
    links.find((link) => /cap|common-alerting/.test(link.getAttribute('type') ?? '')) ??
      links.find((link) => (link.getAttribute('rel') ?? 'alternate') === 'alternate'),
  );
}

function entriesOf(root: Element): IndexEntry[] | undefined {
  if (root.localName !== 'rss' && root.localName !== 'feed') return undefined;
  return [root, ...childrenOf(root, 'channel')]
    .flatMap((list) => [...childrenOf(list, 'entry'), ...childrenOf(list, 'item')])
    .filter((entry) => alertsIn(entry).length === 0)
    .map((entry) => ({
      link: linkOf(entry),
      stamp: ['id', 'guid', 'updated', 'pubDate'].map((name) => textOf(entry, name)).join(),
    }))
    .filter(({ link }) => link);
}

async function readEach<Item>(
  found: Item[],
  read: (item: Item) => Bulletin | undefined,
  entries: IndexEntry[] = [],
): Promise<AlertDocument> {
  const document: AlertDocument = { items: [], faults: [], entries };
  for (const [index, item] of found.entries()) {
    if (index % BATCH === 0) await nextTurn();
    try {
      const bulletin = read(item);
      if (bulletin) document.items.push({ row: index + 1, bulletin });
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      document.faults.push({ row: index + 1, refusal });
    }
  }
  return document;
}

/** Tells USGS GeoJSON, CAP and an index of CAP apart by their content. */
export async function readAlerts(bytes: Buffer): Promise<AlertDocument> {
  const text = decodeDocument(bytes).trimStart();
  if (text.startsWith('{')) return readEach(featuresIn(text), readEarthquake);
  if (!text.startsWith('<')) throw new Refusal('alerts.unknownFormat');
  const root = parseXml(text);
  const [alerts, entries] = [alertsIn(root), entriesOf(root)];
  if (alerts.length === 0 && !entries) throw new Refusal('alerts.unknownFormat');
  return readEach(alerts, readAlert, entries);
}
