import { Button } from '@mantine/core';
import { memo, useMemo, type ReactNode } from 'react';
import { outcomeOf } from '../../../shared/after-action/injects';
import { holdInject, judgeInject } from '../../../shared/exercises/control';
import {
  actionName,
  describeInject,
  describeTrigger,
  injectKindName,
} from '../../../shared/exercises/describe';
import { cueKind, cueOf, deliveryKind, type Exercise } from '../../../shared/exercises/exercise';
import { expectedTime } from '../../../shared/exercises/pending';
import { readText, type Inject, type Scenario } from '../../../shared/exercises/scenario';
import { inTimeOrder } from '../../../shared/exercises/timeline';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { usePreference } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { sinceStart } from './exercise-time';
import { useExerciseRequest } from './use-request';

interface RowProps {
  inject: Inject;
  exercise: Exercise;
  scenario: Scenario;
}

function Wait({ time, mayLapse }: { time: number; mayLapse: boolean }): ReactNode {
  const words = useWords();
  const left = time - useNow(MINUTE);
  if (left < 0 && mayLapse) return <span className="run-state">{words.t('run.lapsed')}</span>;
  return (
    left > 0 && <span className="dim whole">{words.t('due.in', { span: describeSpan(left, words) })}</span>
  );
}

const Coming = memo(function Coming({ inject, exercise, scenario }: RowProps) {
  const words = useWords();
  const { t } = words;
  const { id: injectId, trigger } = inject;
  const { phase } = exercise;
  const record = usePreference('record');
  const isHeld = useSelect((state) => cueOf(state, injectId).isHeld);
  const time = useSelect((state) => expectedTime(state, trigger));
  const sender = useSender();
  const { ask, refusal } = useExerciseRequest();
  return (
    <li className="run-card">
      <div className="row">
        <b className="grow">
          {trigger.type === 'timed' && time !== undefined ? (
            <time dir="ltr">{sinceStart(time, exercise, words)}</time>
          ) : (
            describeTrigger(trigger, words, scenario)
          )}
        </b>
        {isHeld && (
          <span className="run-state" data-state="held">
            {t('run.held')}
          </span>
        )}
        {!isHeld && time !== undefined && phase !== 'ended' && (
          <Wait time={time} mayLapse={trigger.type === 'unless-action'} />
        )}
      </div>
      <p className="dim">{describeInject(inject, words)}</p>
      <p className="prose" dir="auto">
        {readText(inject.text, words)}
      </p>
      {phase !== 'ended' && (
        <div className="row">
          <Button
            variant="default"
            size="compact-xs"
            disabled={phase === 'ready'}
            // The next one moves up under the pointer, so a double click must not fire both.
            onClick={({ detail }) => detail <= 1 && void ask('POST', `/${record}/fire`, { injectId })}
          >
            {t('run.fire')}
          </Button>
          {trigger.type !== 'manual' && (
            <Button
              variant="default"
              size="compact-xs"
              onClick={() => void sender.send(holdInject, { injectId, isHeld: !isHeld })}
            >
              {t(isHeld ? 'run.release' : 'run.hold')}
            </Button>
          )}
        </div>
      )}
      <RefusalNote refusal={refusal ?? sender.refusal} />
    </li>
  );
});

function Answer({ inject: { id: injectId, expected }, exercise }: RowProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const now = useNow(MINUTE / 4);
  const cue = useSelect((state) => cueOf(state, injectId));
  const { send, refusal } = useSender();
  if (!expected || !cue.firedAt) return null;
  const { action, level, text, withinMinutes } = expected;
  const outcome = outcomeOf(cue, withinMinutes, action === 'judged', now);
  const deadline = Date.parse(cue.firedAt) + withinMinutes * MINUTE;
  const details = [
    t('run.deadline', { time: sinceStart(deadline, exercise, words) }),
    cue.answeredAt && t('run.answeredAt', { time: sinceStart(Date.parse(cue.answeredAt), exercise, words) }),
    cue.judged && t('run.byHand'),
  ];
  return (
    <div className="run-answer">
      <div className="row">
        <span className="grow prose">
          {t('run.expected', { action: readText(text, words) || actionName(action, words, level) })}
        </span>
        {outcome !== 'notFired' && (
          <span className="run-state" data-state={outcome}>
            {t(`run.outcome.${outcome}`)}
          </span>
        )}
      </div>
      <p className="dim">{words.list(details.flatMap((detail) => detail || []))}</p>
      <div className="row wrapping">
        {[true, false].map((isAnswered) => (
          <Button
            key={String(isAnswered)}
            size="compact-xs"
            variant={cue.judged?.isAnswered === isAnswered ? 'filled' : 'default'}
            aria-pressed={cue.judged?.isAnswered === isAnswered}
            onClick={() =>
              cue.judged?.isAnswered !== isAnswered && void send(judgeInject, { injectId, isAnswered })
            }
          >
            {t(isAnswered ? 'run.markAnswered' : 'run.markMissed')}
          </Button>
        ))}
      </div>
      <RefusalNote refusal={refusal} />
    </div>
  );
}

const Fired = memo(function Fired(props: RowProps) {
  const words = useWords();
  const { inject, exercise } = props;
  const firedAt = useSelect((state) => cueOf(state, inject.id).firedAt);
  const isUnread = useSelect((state) => state.get(deliveryKind, inject.id)?.readAt === null);
  return (
    <li className="run-card">
      <div className="row">
        <time dir="ltr" className="run-time">
          {firedAt && sinceStart(Date.parse(firedAt), exercise, words)}
        </time>
        <span className="dim grow">{injectKindName(inject.kind, words)}</span>
        {isUnread && <span className="run-state">{words.t('run.unread')}</span>}
      </div>
      <p className="prose" dir="auto">
        {readText(inject.text, words)}
      </p>
      <Answer {...props} />
    </li>
  );
});

/** The controller's timeline: what is to come, and beside it what has been fired, newest first. */
export function Injects({ exercise, scenario }: Omit<RowProps, 'inject'>): ReactNode {
  const { t } = useWords();
  const cues = useSelect((state) => state.all(cueKind));
  const ordered = useMemo(() => inTimeOrder(scenario.injects).map(({ inject }) => inject), [scenario]);
  const times = new Map(cues.map(({ id, firedAt }) => [id, firedAt]));
  const timeOf = ({ id }: Inject): string => times.get(id) ?? '';
  const coming = ordered.filter((inject) => !timeOf(inject));
  const fired = ordered
    .filter(timeOf)
    .reverse()
    .sort((a, b) => timeOf(b).localeCompare(timeOf(a)));
  return (
    <div className="run-halves">
      <Section title={t('run.coming')}>
        {coming.length === 0 && <Empty>{t('run.noneComing')}</Empty>}
        <ul className="stack">
          {coming.map((inject) => (
            <Coming key={inject.id} {...{ inject, exercise, scenario }} />
          ))}
        </ul>
      </Section>
      <Section title={t('run.fired')}>
        {fired.length === 0 && <Empty>{t('run.noneFired')}</Empty>}
        <ul className="stack">
          {fired.map((inject) => (
            <Fired key={inject.id} {...{ inject, exercise, scenario }} />
          ))}
        </ul>
      </Section>
    </div>
  );
}
