import { stringify } from 'safe-stable-stringify';
import { perList } from '../record/derived';
import type { State } from '../record/entities';
import { severities, messageTypes, type Bulletin, type Content, type Message } from './bulletin';
import { warningsOf, type Warning } from './warning';

type Standing = Pick<Bulletin, 'origin' | 'status'>;

/** Real and practice messages have separate names, so that a test can never cancel a real warning. */
function nameIn({ origin, status }: Standing, { sender, identifier }: Message['references'][number]): string {
  return `${origin}${status === 'Actual' ? '' : '-practice'}:${sender},${identifier}`;
}

export const nameOfBulletin = (bulletin: Bulletin): string => nameIn(bulletin, bulletin.message);

/** Its own name and those that it refers to. Bulletins that share any are one warning. */
export function namesOf(bulletin: Bulletin): string[] {
  return [bulletin.message, ...bulletin.message.references].map((each) => nameIn(bulletin, each));
}

const byName = perList((warnings: readonly Warning[]) => {
  const index = new Map<string, Warning[]>();
  for (const warning of warnings) {
    for (const name of new Set(warning.bulletins.flatMap(namesOf)))
      index.set(name, [...(index.get(name) ?? []), warning]);
  }
  return index;
});

export function relatedWarnings(state: State, bulletin: Bulletin): Warning[] {
  const index = byName(warningsOf(state));
  return [...new Set(namesOf(bulletin).flatMap((name) => index.get(name) ?? []))];
}

export function wasIssuedHere(state: State, { message }: Bulletin): boolean {
  return warningsOf(state).some(({ issued }) =>
    issued.some(({ sender, identifier }) => sender === message.sender && identifier === message.identifier),
  );
}

/** False if the record holds it already, or a later revision of it. */
export function isNews(state: State, bulletin: Bulletin): boolean {
  if (wasIssuedHere(state, bulletin)) return false;
  const held = relatedWarnings(state, bulletin)
    .flatMap(({ bulletins }) => bulletins)
    .find((each) => nameOfBulletin(each) === nameOfBulletin(bulletin));
  if (!held) return true;
  // An earthquake is stamped anew with every felt report, which changes nothing that we keep.
  const restamped = { ...bulletin, message: { ...bulletin.message, sentAt: held.message.sentAt } };
  return bulletin.message.sentAt >= held.message.sentAt && stringify(restamped) !== stringify(held);
}

/** CAP counts in whole seconds, so a tie is settled by what must have come later. */
function inOrderSent(a: Bulletin, b: Bulletin): number {
  const [first, second] = [a.message, b.message];
  return (
    Date.parse(first.sentAt) - Date.parse(second.sentAt) ||
    messageTypes.indexOf(first.type) - messageTypes.indexOf(second.type) ||
    first.references.length - second.references.length ||
    Number(nameOfBulletin(a) > nameOfBulletin(b)) - Number(nameOfBulletin(a) < nameOfBulletin(b))
  );
}

/** The latest revision of each, oldest first. */
export function latestRevisions(bulletins: readonly Bulletin[]): Bulletin[] {
  const latest = new Map(
    bulletins
      .toSorted((a, b) => Date.parse(a.message.sentAt) - Date.parse(b.message.sentAt))
      .map((each) => [nameOfBulletin(each), each]),
  );
  return [...latest.values()].sort(inOrderSent);
}

const colourRank = ({ advisedColour }: Content): number =>
  ['yellow', 'orange', 'red'].indexOf(advisedColour ?? '');

const severityRank = ({ severity }: Content): number => (severity ? severities.indexOf(severity) : -1);

/** In half units, since an earthquake is revised by a tenth many times. Passing 7 is one of the steps. */
const magnitudeRank = ({ magnitude }: Content): number => Math.ceil((magnitude ?? 0) * 2);

export function isGraver(content: Content, before: Content): boolean {
  return [colourRank, severityRank, magnitudeRank].some((rank) => rank(content) > rank(before));
}

/** What a chain says now, whatever the order in which it arrived. It must not be empty. */
export function standingContent(chain: readonly Bulletin[]): Content {
  // A cancellation's words stand only until the alert that it cancels has arrived.
  const worded = chain.filter(({ isBare }) => !isBare);
  const telling = worded.filter(({ message }) => message.type !== 'Cancel');
  const { content } = telling.at(-1) ?? worded.at(-1) ?? (chain.at(-1) as Bulletin);
  // An update that draws no area leaves the warning where it was.
  const { point, areas } = telling.findLast((each) => each.content.point)?.content ?? content;
  return { ...content, point, areas };
}
