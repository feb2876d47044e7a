import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { openPanel } from '../../app/preferences';
import { useWords } from '../../app/words';
import { showTab } from '../../ui/Tabbed';
import { useChecks } from './health-state';
import './health.css';

function showHealth(): void {
  showTab('settings.title', 'care.tab');
  openPanel('settings');
}

export function HealthMark(): ReactNode {
  const { t, list } = useWords();
  const wrong = useChecks().filter(({ state }) => state === 'wrong');
  if (wrong.length === 0) return null;
  const titles = list(wrong.map(({ title }) => t(title)));
  return (
    <button type="button" className="health-mark" title={titles} onClick={showHealth}>
      <IconAlertTriangle size={14} aria-hidden />
      {t('care.mark')}
    </button>
  );
}
