import { Fragment, type ReactNode } from 'react';
import { describeCause, NOTABLE_SKEW_MS } from '../../../shared/link/status';
import { formatDuration } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { summarise, useLinkStatus } from './link-state';

function describeSkew(skewMs: number | null, { t, digits }: Words): string {
  if (skewMs === null) return t('hub.skew.unknown');
  if (Math.abs(skewMs) < 1000) return t('hub.skew.none');
  return t(skewMs > 0 ? 'hub.skew.ahead' : 'hub.skew.behind', {
    time: digits(formatDuration(Math.abs(skewMs))),
  });
}

export function LinkCondition(): ReactNode {
  const words = useWords();
  const { t } = words;
  const status = useLinkStatus();
  const { state, unsent, lastExchangeAt, skewMs, consoles, hasTwin, setAside } = status;
  const cause = describeCause(status, words);
  const figures = [
    [t('hub.unsent'), words.number(unsent)],
    [t('hub.lastExchange'), lastExchangeAt ? words.dateTime(lastExchangeAt) : t('hub.never')],
    [t('hub.consoles'), words.number(consoles.length)],
    [t('hub.skew'), describeSkew(skewMs, words)],
  ];
  return (
    <Section title={t('hub.status')}>
      {state === 'off' ? (
        <Empty>{t('hub.none')}</Empty>
      ) : (
        <>
          <Note tone={state === 'down' ? 'warning' : 'info'}>
            <b>{summarise(status, words)}</b>
            {cause && <p>{cause}</p>}
            {state === 'down' && <p>{t('hub.goOn')}</p>}
          </Note>
          <dl className="hub-figures">
            {figures.map(([label, value]) => (
              <Fragment key={label}>
                <dt className="dim">{label}</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
          </dl>
        </>
      )}
      {Math.abs(skewMs ?? 0) >= NOTABLE_SKEW_MS && <Note tone="warning">{t('hub.skew.warning')}</Note>}
      {hasTwin && <Note tone="warning">{t('hub.twin')}</Note>}
      {setAside > 0 && <Note tone="warning">{t('hub.setAside', { messages: setAside })}</Note>}
    </Section>
  );
}
