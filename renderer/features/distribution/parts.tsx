import { IconBiohazard, IconClockExclamation } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Category } from '../../../shared/casualties/triage';
import { hospitalName, isStaleReport } from '../../../shared/distribution/capacity-report';
import { carrierTitle, type Carrier } from '../../../shared/distribution/load';
import { sentColours, type Places } from '../../../shared/distribution/places';
import type { Service } from '../../../shared/fleet/hospital';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import type { Words } from '../../../shared/text/words';
import { hostNow, useNow } from '../../app/clock';
import { currentState, useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Swatch } from '../../ui/layout';

export const nameOfHospital = (id: string, words: Words): string =>
  hospitalName(currentState(), id)[words.language];

export const listServices = (needs: readonly Service[], words: Words): string =>
  words.list(needs.map((need) => words.t(`service.${need}`)));

const sample = (state: State) => ({ state });

/** For views that read all over the record: renders again as it changes, a few times a second at most. */
export const useLiveState = (): State => useSampled(sample, 150).state;

/** The exact time, rendering again a few times a minute. */
export function useTicking(): number {
  useNow(MINUTE / 4);
  return hostNow();
}

export function Colour({ colour, total }: { colour: Category; total?: number }): ReactNode {
  const words = useWords();
  return (
    <Swatch colour={colour}>
      {words.t(`category.${colour}`)}
      {total !== undefined && ` ${words.number(total)}`}
    </Swatch>
  );
}

export function Colours({ places }: { places: Places }): ReactNode {
  return sentColours.map(
    (colour) => places[colour] > 0 && <Colour key={colour} colour={colour} total={places[colour]} />,
  );
}

export function Tags({ casualties }: { casualties: readonly { id: string; tag: string }[] }): ReactNode {
  return casualties.map(({ id, tag }) => <Code key={id}>{tag}</Code>);
}

export function CarrierName({ carrier }: { carrier: Carrier }): ReactNode {
  const words = useWords();
  return carrier.unit ? <Code>{carrier.unit}</Code> : <bdi>{carrierTitle(carrier, words)}</bdi>;
}

export function ReportAge({ at }: { at: string }): ReactNode {
  const words = useWords();
  const now = useTicking();
  const age = describeSpan(now - Date.parse(at), words);
  if (!isStaleReport(at, now)) return age;
  return (
    <span className="caution">
      <IconClockExclamation size={14} role="img" aria-label={words.t('capacity.stale')} />
      {age}
    </span>
  );
}

export function Contaminated({ casualties }: { casualties: readonly { tag: string }[] }): ReactNode {
  const words = useWords();
  return (
    casualties.length > 0 && (
      <p className="caution">
        <IconBiohazard size={14} aria-hidden />
        {words.t('load.contaminated', { tags: words.list(casualties.map(({ tag }) => tag)) })}
      </p>
    )
  );
}
