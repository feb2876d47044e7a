import { IconRss } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { openPanel } from '../../app/preferences';
import { useWords } from '../../app/words';
import { showTab } from '../../ui/Tabbed';
import { useFeeds } from './use-feeds';

const REFRESH_MS = 30_000;

function openFeeds(): void {
  showTab('warnings.title', 'warnings.feeds');
  openPanel('warnings');
}

/** A dead feed looks like a quiet day, so it is shown whatever panel is open. */
export function FeedStatus(): ReactNode {
  const { t } = useWords();
  const failing = useFeeds(REFRESH_MS).feeds?.filter(({ fault }) => fault).length ?? 0;
  if (failing === 0) return null;
  return (
    <button data-alarm title={t('warnings.feedsFailing', { failing })} onClick={openFeeds}>
      <IconRss size={14} aria-hidden />
      {t('warnings.feed.failing', { failing })}
    </button>
  );
}
