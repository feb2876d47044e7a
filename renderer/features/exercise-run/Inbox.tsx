import { Button } from '@mantine/core';
import { IconInbox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { readInject } from '../../../shared/exercises/control';
import { injectKindName } from '../../../shared/exercises/describe';
import { exerciseOf, type Delivery } from '../../../shared/exercises/exercise';
import { readText } from '../../../shared/exercises/scenario';
import { formatPoint } from '../../../shared/geography/describe';
import { MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useAlarmSound } from '../../app/due/alarm-sound';
import { usePreference } from '../../app/preferences';
import { useIsReplaying, useSelect } from '../../app/record';
import { useIsPlayer } from '../../app/role';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { deliveriesIn, detailsOf, keepInHand, stepFor, unreadIn, useInHand } from './deliveries';
import { showPlay } from './enter';

const senderOf = ({ from, kind }: Delivery, words: Words): string =>
  readText(from, words) || injectKindName(kind, words);

function Details({ delivery }: { delivery: Delivery }): ReactNode {
  const { point } = delivery;
  return (
    <span className="dim">
      {detailsOf(delivery, useWords())} {point && <Code>{formatPoint(point)}</Code>}
    </span>
  );
}

function Buttons({ delivery }: { delivery: Delivery }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const step = stepFor(delivery);
  // The next one takes its place under the pointer, so a double click must not take both.
  const take =
    (go?: () => void) =>
    ({ detail }: { detail: number }) => {
      if (detail > 1) return;
      if (!delivery.readAt) void send(readInject, { injectId: delivery.id });
      go?.();
    };
  return (
    <div className="row run-buttons">
      {step && (
        <Button size="compact-xs" variant={delivery.readAt ? 'default' : 'filled'} onClick={take(step.go)}>
          {t(step.label)}
        </Button>
      )}
      {!delivery.readAt && (
        <Button size="compact-xs" variant="default" onClick={take()}>
          {t('run.markRead')}
        </Button>
      )}
      <RefusalNote refusal={refusal} />
    </div>
  );
}

export function Inbox(): ReactNode {
  const words = useWords();
  const deliveries = useSelect(deliveriesIn);
  return (
    <Section title={words.t('run.inbox')}>
      {deliveries.length === 0 && <Empty>{words.t('run.inboxEmpty')}</Empty>}
      <ul className="stack">
        {deliveries.toReversed().map((delivery) => (
          <li key={delivery.id} className="run-card" data-unread={!delivery.readAt}>
            <div className="row">
              <b className="grow">
                <bdi>{senderOf(delivery, words)}</bdi>
              </b>
              {!delivery.readAt && <span className="run-state">{words.t('run.unread')}</span>}
              <span className="dim whole">{words.dateTime(delivery.at)}</span>
            </div>
            <p className="prose" dir="auto">
              {readText(delivery.text, words)}
            </p>
            <Details delivery={delivery} />
            <Buttons delivery={delivery} />
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Line({ delivery }: { delivery: Delivery }): ReactNode {
  const words = useWords();
  return (
    <>
      <b>
        <bdi>{senderOf(delivery, words)}</bdi>
      </b>{' '}
      · <bdi>{readText(delivery.text, words)}</bdi> <Details delivery={delivery} />
    </>
  );
}

function Messages(): ReactNode {
  const { t } = useWords();
  const inHand = useInHand();
  const unread = useSelect(unreadIn).filter((delivery) => delivery !== inHand);
  const [oldest] = unread;
  useAlarmSound(usePreference('hasSound') ? (unread.at(-1)?.id ?? '') : '', 'message');
  const putAway = (
    <div className="run-buttons">
      <Button size="compact-xs" variant="default" onClick={() => keepInHand('')}>
        {t('run.putAway')}
      </Button>
    </div>
  );
  return (
    <>
      {inHand && (
        <Note action={putAway}>
          <Line delivery={inHand} />
        </Note>
      )}
      {oldest && (
        <Note tone="warning" action={<Buttons key={oldest.id} delivery={oldest} />}>
          <Line delivery={oldest} />{' '}
          {unread.length > 1 && (
            <button className="link" onClick={showPlay}>
              {t('incident.others', { total: unread.length - 1 })}
            </button>
          )}
        </Note>
      )}
    </>
  );
}

/** When they come back is not shown: in earnest nobody would know. */
function LinksDown(): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 4);
  const outage = useSelect((state) =>
    deliveriesIn(state).find(({ until }) => until && Date.parse(until) > now),
  );
  return outage && <Note tone="warning">{words.t('run.linksDown', { time: words.time(outage.at) })}</Note>;
}

export function InboxBanner(): ReactNode {
  const isOn = useSelect((state) => (exerciseOf(state)?.phase ?? 'ended') !== 'ended');
  const [isPlayer, isReplay] = [useIsPlayer(), useIsReplaying()];
  return (
    isOn && (
      <>
        <LinksDown />
        {isPlayer && !isReplay && <Messages />}
      </>
    )
  );
}

export function InboxStatus(): ReactNode {
  const { t } = useWords();
  const total = useSelect((state) => unreadIn(state).length);
  return (
    useIsPlayer() && (
      <button data-alarm="false" onClick={showPlay}>
        <IconInbox size={14} aria-hidden />
        {total > 0 ? t('run.unreadCount', { total }) : t('run.inbox')}
      </button>
    )
  );
}
