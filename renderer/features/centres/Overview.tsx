import type { ReactNode } from 'react';
import { centreTitle } from '../../../shared/centre/identity';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import { overviewOf, STALE_AFTER, type CentreRow } from '../../../shared/tiers/overview';
import { useNow } from '../../app/clock';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { Standing } from '../response/EntryList';
import { IncidentRow } from './IncidentRow';
import { Age, useFollowed } from './parts';

function Fleet({ fleet, isOld }: Pick<CentreRow, 'fleet'> & { isOld: boolean }): ReactNode {
  const { t } = useWords();
  const { ready, busy, out, silent, reportedAt } = fleet;
  if (!reportedAt) return <span className="dim">{t('tiers.noUnits')}</span>;
  return (
    <>
      <span>{t('tiers.readiness', { ready, total: ready + busy + out })}</span>
      <Age at={reportedAt} isOld={isOld} />
      {silent > 0 && <span className="dim">{t('tiers.silentUnits', { total: silent })}</span>}
    </>
  );
}

function CentreItem({ row }: { row: CentreRow }): ReactNode {
  const words = useWords();
  const { t } = words;
  const silence = useNow(MINUTE / 4) - row.heardAt;
  const isOld = row.relation !== 'own' && !row.isInTouch && silence > STALE_AFTER;
  const title = centreTitle(row.centre, words);
  const span = describeSpan(silence, words);
  return (
    <li className="centres-item" aria-label={title} style={{ marginInlineStart: row.indent * 16 }}>
      <div className="centres-line">
        <b className="grow">
          <bdi>{title}</bdi>
        </b>
        {row.relation === 'own' ? (
          <span className="dim">{t('tiers.here')}</span>
        ) : (
          <Standing tone={isOld ? 'bad' : row.isInTouch ? 'done' : 'open'}>
            {row.isInTouch ? t('tiers.online') : t(isOld ? 'tiers.stale' : 'tiers.heard', { span })}
          </Standing>
        )}
      </div>
      <div className="centres-line">
        <Fleet fleet={row.fleet} isOld={isOld} />
        {row.incidents.length === 0 && <span className="dim">· {t('tiers.quiet')}</span>}
      </div>
      {row.incidents.map((incident) => (
        <IncidentRow key={incident.id} incident={incident} isOld={isOld} />
      ))}
    </li>
  );
}

export function Overview(): ReactNode {
  const { t } = useWords();
  const { ours, others } = useFollowed(overviewOf);
  const list = (rows: CentreRow[]): ReactNode => (
    <ul>
      {rows.map((row) => (
        <CentreItem key={row.id} row={row} />
      ))}
    </ul>
  );
  return (
    <>
      <Section title={t('tiers.ownTree')}>
        {ours.length > 0 && list(ours)}
        {ours.length + others.length <= 1 && <Empty>{t('tiers.alone')}</Empty>}
      </Section>
      {others.length > 0 && <Section title={t('tiers.elsewhere')}>{list(others)}</Section>}
    </>
  );
}
