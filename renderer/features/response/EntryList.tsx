import {
  IconAlertTriangle,
  IconCircle,
  IconCircleCheckFilled,
  IconCircleHalf2,
  IconCircleMinus,
} from '@tabler/icons-react';
import { Children, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import type { Sheet } from '../../../shared/response/papers';
import type { TextKey } from '../../../shared/text/catalogue';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { currentState, useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Empty, Section } from '../../ui/layout';

export interface ViewProps {
  incident: Incident;
}

const boxed = (state: State) => ({ state });

/** These views read widely, so they follow the whole record, a few times a second at most. */
export const useWholeRecord = (): State => useSampled(boxed, 200).state;

export function SheetButton({ incident, sheet }: ViewProps & { sheet: Sheet }): ReactNode {
  const words = useWords();
  const { title } = sheet(currentState(), incident, words);
  return <PaperButton fileName={title} make={(reader) => sheet(currentState(), incident, reader)} />;
}

interface EntryListProps extends ViewProps {
  title: TextKey;
  sheet?: Sheet;
  /** What to do while the list is empty. */
  empty?: TextKey;
  action?: ReactNode;
  summary?: ReactNode;
  children: ReactNode;
}

export function EntryList({
  incident,
  title,
  sheet,
  empty,
  action,
  summary,
  children,
}: EntryListProps): ReactNode {
  const { t } = useWords();
  return (
    <Section
      title={t(title)}
      action={
        <div className="row">
          {action}
          {sheet && <SheetButton incident={incident} sheet={sheet} />}
        </div>
      }
    >
      {summary}
      {empty && Children.count(children) === 0 ? <Empty>{t(empty)}</Empty> : <ul>{children}</ul>}
    </Section>
  );
}

const icons = {
  open: IconCircle,
  'under-way': IconCircleHalf2,
  done: IconCircleCheckFilled,
  'not-needed': IconCircleMinus,
  bad: IconAlertTriangle,
};
export type Tone = keyof typeof icons;

export function Standing({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = icons[tone];
  return (
    <span className="response-standing" data-tone={tone}>
      <Icon size={15} aria-hidden />
      {children}
    </span>
  );
}

export function DueBy({ label, at }: { label: TextKey; at: number | undefined }): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 6);
  if (at === undefined) return null;
  const text = words.t(label, { time: words.dateTime(at) });
  return at < now ? (
    <Standing tone="bad">{words.t('response.late', { text })}</Standing>
  ) : (
    <span className="dim">{text}</span>
  );
}

interface EntryProps {
  title: ReactNode;
  standing?: readonly [Tone, string];
  details?: readonly (string | false | null | undefined)[];
  due?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Entry({ title, standing, details = [], due, actions, children }: EntryProps): ReactNode {
  const shown = details.filter(Boolean);
  return (
    <li className="response-entry">
      <div className="row">
        <b className="grow prose">
          <bdi>{title}</bdi>
        </b>
        {standing && <Standing tone={standing[0]}>{standing[1]}</Standing>}
      </div>
      {shown.length > 0 && (
        <p className="dim prose">
          {shown.map((detail, index) => (
            <span key={index}>
              {index > 0 && ' · '}
              <bdi>{detail}</bdi>
            </span>
          ))}
        </p>
      )}
      {children}
      {(due || actions) && (
        <div className="row wrapping">
          {due}
          <span className="grow" />
          {actions}
        </div>
      )}
    </li>
  );
}
