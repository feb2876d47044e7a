import type { Element } from '@xmldom/xmldom';
import { roundPoint } from '../../../shared/geography/point';
import { figureLimits } from '../../../shared/incidents/figures';
import { hazards } from '../../../shared/incidents/incident';
import { typedInstant } from '../../../shared/record/fields';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import {
  bulletinSchema,
  capStatuses,
  messageTypes,
  severities,
  warningColours,
  type Bulletin,
  type Content,
  type WarningColour,
  type Wording,
} from '../../../shared/warnings/bulletin';
import { capNames } from '../../../shared/warnings/write-cap';
import {
  badValue,
  hazardNamed,
  middleOf,
  readChoice,
  readCircle,
  readPolygon,
  readReferences,
  readTime,
} from './cap-values';
import { childrenOf, textOf, textsOf } from './xml';

const CAP_NAMESPACE = /^urn:oasis:names:tc:emergency:cap:1\.[12]$/;

/** The document itself, or the alerts that a feed or an envelope wraps. */
export function alertsIn(element: Element): Element[] {
  const isAlert = element.localName === 'alert' && CAP_NAMESPACE.test(element.namespaceURI ?? '');
  return isAlert ? [element] : childrenOf(element).flatMap(alertsIn);
}

const distinct = (texts: string[]): string[] => [...new Set(texts.filter(Boolean))];
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
const areasOf = (infos: Element[]): Element[] => infos.flatMap((info) => childrenOf(info, 'area'));

/** Blocks in one language are read together, so that none of a message is hidden. */
function wordingsOf(infos: Element[]): Wording[] {
  const languageOf = (info: Element): string => textOf(info, 'language') || 'en-US';
  return distinct(infos.map(languageOf)).map((language) => {
    const blocks = infos.filter((info) => languageOf(info) === language);
    const all = (name: string): string => distinct(blocks.map((info) => textOf(info, name))).join('\n\n');
    return {
      language,
      headline: distinct(
        blocks.map((info) => oneLine(textOf(info, 'headline') || textOf(info, 'event'))),
      ).join(' / '),
      description: all('description'),
      instruction: all('instruction'),
      place: distinct(areasOf(blocks).map((area) => oneLine(textOf(area, 'areaDesc')))).join('; '),
    };
  });
}

function valueNamed(infos: Element[], element: string, ...names: string[]): string {
  const found = infos
    .flatMap((info) => childrenOf(info, element))
    .find((pair) => names.some((name) => name.toLowerCase() === textOf(pair, 'valueName').toLowerCase()));
  return found ? textOf(found, 'value') : '';
}

/** The plan's colours grade how sure a hazard is, which CAP calls certainty. */
function colourOf(info: Element): WarningColour | undefined {
  if (textsOf(info, 'responseType').includes('AllClear')) return 'white';
  const certainty = textOf(info, 'certainty');
  if (certainty === 'Observed') return 'red';
  if (certainty.endsWith('Likely')) return 'orange';
  return certainty === 'Possible' || certainty === 'Unlikely' ? 'yellow' : undefined;
}

function contentOf(infos: Element[], sender: string, note: string): Content {
  const shapes = (name: string): string[] => distinct(areasOf(infos).flatMap((area) => textsOf(area, name)));
  const areas = [...shapes('polygon').map(readPolygon), ...shapes('circle').map(readCircle)];
  const times = (name: string): string[] =>
    infos.flatMap((info) => textsOf(info, name).map((text) => readTime(name, text))).sort();
  const parameter = (...names: string[]): string => valueNamed(infos, 'parameter', ...names);
  const struckAt = parameter('EventTime', 'EventOriginTime');
  const magnitude = Number(parameter('Magnitude', 'EventPreliminaryMagnitude') || NaN);
  const depth = /^(-?\d+(\.\d+)?) ?k/.exec(parameter('Depth', 'EventDepth'))?.[1];
  const expiries = times('expires');
  const colours = infos.map(colourOf);
  const severity = severities.findLast((grade) => infos.some((info) => textOf(info, 'severity') === grade));
  return {
    source: oneLine(infos.flatMap((info) => textsOf(info, 'senderName'))[0] ?? sender),
    hazard:
      hazards.find((hazard) => hazard === valueNamed(infos, 'eventCode', capNames.hazard)) ??
      hazardNamed(infos.map((info) => textOf(info, 'event')).join(' ')),
    wordings:
      infos.length > 0
        ? wordingsOf(infos)
        : [{ language: '', headline: oneLine(note), description: '', instruction: '', place: '' }],
    point: areas[0] ? roundPoint(middleOf(areas[0])) : null,
    areas,
    isoCodes: distinct(
      areasOf(infos)
        .flatMap((area) => childrenOf(area, 'geocode').map((code) => textOf(code, 'value')))
        .filter((code) => /^IR(N|-\d\d)?$/.test(code)),
    ),
    startsAt: typedInstant.safeParse(struckAt).data ?? times('onset')[0] ?? null,
    // It lasts as long as any of its blocks does.
    expiresAt: expiries.length === infos.length ? (expiries.at(-1) ?? null) : null,
    magnitude: magnitude <= figureLimits.magnitude && isFinite(magnitude) ? magnitude : null,
    depthKm: depth ? Number(depth) : null,
    ...(severity && { severity }),
    advisedColour:
      warningColours.find((colour) => colour === parameter(capNames.colour)) ??
      (['red', 'orange', 'yellow', 'white'] as const).find((colour) => colours.includes(colour)) ??
      null,
  };
}

/** Undefined for an acknowledgement or an error report, which warns of nothing. */
export function readAlert(alert: Element): Bulletin | undefined {
  const required = (name: string): string => {
    const text = textOf(alert, name);
    if (!text) throw badValue(name, text);
    return text;
  };
  const [identifier, sender] = [required('identifier'), required('sender')];
  const type = readChoice('msgType', textOf(alert, 'msgType'), [...messageTypes, 'Ack', 'Error']);
  if (type === 'Ack' || type === 'Error') return undefined;
  const references = type === 'Alert' ? [] : readReferences(textOf(alert, 'references'));
  if (type === 'Cancel' && references.length === 0)
    throw new Refusal('alerts.missing', { element: 'references' });
  const infos = childrenOf(alert, 'info');
  const note = textOf(alert, 'note');
  return validate(bulletinSchema, {
    origin: 'cap',
    status: readChoice('status', textOf(alert, 'status'), capStatuses),
    message: { sender, identifier, sentAt: readTime('sent', textOf(alert, 'sent')), type, references },
    content: contentOf(infos, sender, note),
    isBare: infos.length === 0,
    note,
  } satisfies Bulletin);
}
