import type { ReactNode } from 'react';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';

export function Scenarios(): ReactNode {
  return <Empty>{useWords().t('scenarios.none')}</Empty>;
}
