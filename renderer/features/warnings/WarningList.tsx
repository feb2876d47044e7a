import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { MINUTE } from '../../../shared/text/dates';
import { isLive, placeOf } from '../../../shared/warnings/standing';
import { warningsOf, warningTitle, type Warning } from '../../../shared/warnings/warning';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { Marks } from './Marks';
import { useFeeds } from './use-feeds';
import { goToWarning, startWarning } from './view';

const PAGE = 30;

function Rows({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  const words = useWords();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul>
        {warnings.slice(0, shown).map((warning) => (
          <li key={warning.id}>
            <button className="list-row warning-row" onClick={() => goToWarning(warning)}>
              <b className="clip" dir="auto">
                {warningTitle(warning, words)}
              </b>
              <span className="row dim">
                <span className="whole">{words.dateTime(warning.startsAt ?? warning.receivedAt)}</span>
                <bdi className="clip">{placeOf(warning, words)}</bdi>
              </span>
              <Marks warning={warning} />
            </button>
          </li>
        ))}
      </ul>
      {warnings.length > shown && (
        <Button variant="subtle" onClick={() => setShown(shown + PAGE)}>
          {words.t('warnings.more', { left: warnings.length - shown })}
        </Button>
      )}
    </>
  );
}

export function WarningList(): ReactNode {
  const { t } = useWords();
  const now = useNow(MINUTE);
  const all = useSelect(warningsOf);
  const live = useSelect((state) => warningsOf(state).filter((warning) => isLive(state, warning, now)));
  const others = all.filter((warning) => !live.includes(warning));
  const failing = useFeeds().feeds?.filter(({ fault }) => fault).length ?? 0;
  return (
    <>
      <Section
        title={t('warnings.live')}
        action={
          <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => startWarning()}>
            {t('warnings.new')}
          </Button>
        }
      >
        {failing > 0 && <Note tone="warning">{t('warnings.feedsFailing', { failing })}</Note>}
        {live.length === 0 ? <Empty>{t('warnings.empty')}</Empty> : <Rows warnings={live} />}
      </Section>
      {others.length > 0 && (
        <Section title={t('warnings.others')}>
          <Rows warnings={others} />
        </Section>
      )}
    </>
  );
}
