import { describePlace, formatPoint } from '../geography/describe';
import { flagsInForce, openProtocols, rowKey } from '../protocols/grade';
import { requirePack } from '../protocols/packs';
import type { State } from '../record/entities';
import { isolate, type Words } from '../text/words';
import type { Call } from './call';
import { notesOf } from './notes';

export interface RelayLine {
  id: string;
  label: string;
  /** Empty while unknown. */
  value: string;
  /** It has no field of its own on the call: it is typed as the answer "relay/<id>". */
  isAsked: boolean;
}

/** What the crew is told, in the order that the deciding protocol gives. */
export function crewRelay(state: State, call: Call, words: Words): RelayLine[] {
  const { language } = words;
  const pack = requirePack(state, call.pack);
  const notes = notesOf(state, call.id);
  const protocols = openProtocols(pack, call);
  const join = (parts: readonly (string | null | undefined)[]): string =>
    words.list(parts.flatMap((part) => part || []));
  const hazards = flagsInForce(pack, call).filter(({ group }) => group !== 'modifier');
  const known = new Map([
    ['age', call.age === null ? '' : words.number(call.age)],
    ['sex', call.sex ? words.t(`call.sex.${call.sex}`) : ''],
    ['casualties', call.casualties === null ? '' : words.number(call.casualties)],
    ['history', notes.history],
    ['hazards', join(hazards.map((flag) => flag[language]))],
    ['complaint', join([...protocols.map((protocol) => protocol[language]), notes.account])],
    [
      'location',
      join([
        notes.address,
        call.place && describePlace(call.place, words, state),
        call.place && `\u2066${isolate(formatPoint(call.place), language)}\u2069`,
      ]),
    ],
    [
      'symptoms',
      join(
        protocols.flatMap(({ id, conditions }) =>
          conditions.filter((row) => call.ticks.includes(rowKey(id, row.id))).map((row) => row[language]),
        ),
      ),
    ],
  ]);
  const deciding = protocols.find(({ id }) => id === call.grade?.protocol);
  const order = deciding?.relay ?? pack.relay.filter(({ isCommon }) => isCommon).map(({ id }) => id);
  return order.map((id) => ({
    id,
    label: pack.relay.find((item) => item.id === id)?.[language] ?? '',
    value: known.get(id) ?? notes.answers[`relay/${id}`] ?? '',
    isAsked: !known.has(id),
  }));
}
