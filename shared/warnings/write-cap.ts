import { fromAbsolute } from '@internationalized/date';
import { escapeUTF8 } from 'entities';
import { centreTitle, type Centre } from '../centre/centre';
import type { Point } from '../geography/point';
import type { Hazard } from '../incidents/incident';
import { DEFAULT_TIME_ZONE, MINUTE, toInstant } from '../text/dates';
import { createWords, type Words } from '../text/words';
import type { Area, Bulletin, Message, WarningColour } from './bulletin';
import { placeOf } from './standing';
import { wordingFor, type Warning } from './warning';

/** The names under which a hazard and a colour pass between consoles without loss. */
export const capNames = { hazard: 'EOC-Console:hazard', colour: 'EOC-Console:colour' } as const;

const categories: Record<Hazard, string> = {
  earthquake: 'Geo',
  flood: 'Met',
  storm: 'Met',
  'road-crash': 'Transport',
  'rail-crash': 'Transport',
  'air-crash': 'Transport',
  fire: 'Fire',
  explosion: 'CBRNE',
  chemical: 'CBRNE',
  radiological: 'CBRNE',
  collapse: 'Rescue',
  outbreak: 'Health',
  crowd: 'Safety',
  attack: 'Security',
  other: 'Other',
};

// The colours grade likelihood and the action wanted. They say nothing of severity, which stays unknown.
const gradings: Record<WarningColour, [response: string, urgency: string, certainty: string]> = {
  yellow: ['Monitor', 'Future', 'Possible'],
  orange: ['Prepare', 'Expected', 'Likely'],
  red: ['Execute', 'Immediate', 'Observed'],
  white: ['AllClear', 'Past', 'Unlikely'],
};

type Node = [name: string, content: string | null | undefined | Node[]];

const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function write([name, content]: Node, indent: string): string {
  if (!content) return '';
  const inner =
    typeof content === 'string'
      ? escapeUTF8(content.replace(NOT_XML, ' '))
      : `\n${content.map((child) => write(child, `${indent}  `)).join('')}${indent}`;
  return `${indent}<${name}>${inner}</${name}>\n`;
}

/** Whole seconds and a numeric offset: CAP forbids "Z", and writes UTC as "-00:00". */
export function capTime(instant: string, timeZone: string): string {
  const time = Date.parse(instant);
  const minutes = Math.round(fromAbsolute(time, timeZone).offset / MINUTE);
  const offset = toInstant(Math.abs(minutes) * MINUTE).slice(11, 16);
  return `${toInstant(time + minutes * MINUTE).slice(0, 19)}${minutes > 0 ? '+' : '-'}${offset}`;
}

const pair = ({ lat, lon }: Point): string => `${lat.toFixed(5)},${lon.toFixed(5)}`;

function shapes({ areas, point }: Warning): Node[] {
  const drawn: Area[] = areas.length === 0 && point ? [{ centre: point, km: 0 }] : areas;
  return [
    ...drawn
      .filter((area) => 'corners' in area)
      .map(({ corners }): Node => ['polygon', [...corners, ...corners.slice(0, 1)].map(pair).join(' ')]),
    ...drawn
      .filter((area) => 'centre' in area)
      .map(({ centre, km }): Node => ['circle', `${pair(centre)} ${km}`]),
  ];
}

const named = (element: string, name: string, value: string | number | null): Node => [
  element,
  value === null
    ? null
    : [
        ['valueName', name],
        ['value', String(value)],
      ],
];

interface Sending {
  message: Omit<Message, 'references'>;
  /** The earlier messages that it replaces. */
  earlier: readonly Message[];
  status: Bulletin['status'];
  centre: Centre | null;
  note: string;
}

function info(warning: Warning, { message, centre }: Sending, words: Words): Node {
  const { hazard, colour, startsAt, expiresAt, magnitude, depthKm } = warning;
  const time = (instant: string | null) => instant && capTime(instant, centre?.timeZone ?? DEFAULT_TIME_ZONE);
  const { headline, description, instruction } = wordingFor(warning, words);
  const [response, urgency = 'Unknown', certainty = 'Unknown'] = colour ? gradings[colour] : [];
  const isStillToCome = certainty === 'Observed' && !!startsAt && startsAt > message.sentAt;
  return [
    'info',
    [
      ['language', words.language === 'fa' ? 'fa-IR' : 'en'],
      ['category', categories[hazard]],
      ['event', words.t(`hazard.${hazard}`)],
      ['responseType', response],
      ['urgency', urgency],
      ['severity', 'Unknown'],
      ['certainty', isStillToCome ? 'Likely' : certainty],
      named('eventCode', capNames.hazard, hazard),
      ['onset', time(startsAt)],
      ['expires', expiresAt && expiresAt > message.sentAt ? time(expiresAt) : null],
      ['senderName', centre && centreTitle(centre, words)],
      ['headline', headline],
      ['description', description],
      [
        'instruction',
        [colour && words.t(`warnings.expected.${colour}`), instruction].filter(Boolean).join('\n'),
      ],
      named('parameter', capNames.colour, colour),
      named('parameter', 'Magnitude', magnitude),
      named('parameter', 'Depth', depthKm === null ? null : `${depthKm} km`),
      ['area', [['areaDesc', placeOf(warning, words)], ...shapes(warning)]],
    ],
  ];
}

/** A CAP 1.2 document, in Persian and English. A cancellation has no `info`, only its note. */
export function writeCap(warning: Warning, sending: Sending): string {
  const { message, earlier, status, centre, note } = sending;
  const timeZone = centre?.timeZone ?? DEFAULT_TIME_ZONE;
  const languages = message.type === 'Cancel' ? [] : (['fa', 'en'] as const);
  const nodes: Node[] = [
    ['identifier', message.identifier],
    ['sender', message.sender],
    ['sent', capTime(message.sentAt, timeZone)],
    ['status', status],
    ['msgType', message.type],
    ['source', warning.source],
    ['scope', 'Restricted'],
    ['restriction', 'For emergency operations centres and response organisations'],
    ['note', note],
    [
      'references',
      earlier.map((each) => [each.sender, each.identifier, capTime(each.sentAt, timeZone)].join()).join(' '),
    ],
    ...languages.map((language) => info(warning, sending, createWords(language))),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    '<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">\n',
    ...nodes.map((node) => write(node, '  ')),
    '</alert>\n',
  ].join('');
}
