import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';
import { Entries } from './Entries';
import { useLog } from './use-log';

const PAGE = 60;

export function LogPages({ filter }: { filter: Record<string, string> }): ReactNode {
  const { t } = useWords();
  const [cursors, setCursors] = useState<string[]>([]);
  const before = cursors.at(-1);
  const entries = useLog({ ...filter, limit: String(PAGE + 1), ...(before && { before }) });
  const lastShown = entries?.[PAGE] && entries[PAGE - 1];
  function turn(next: string[]): void {
    setCursors(next);
    document.getElementById('panel')?.scrollTo(0, 0);
  }
  return (
    <>
      {before && (
        <Button variant="default" data-reads onClick={() => turn(cursors.slice(0, -1))}>
          {t('log.newer')}
        </Button>
      )}
      {entries?.length === 0 && <Empty>{t('log.empty')}</Empty>}
      <Entries entries={entries?.slice(0, PAGE) ?? []} />
      {lastShown && (
        <Button variant="default" data-reads onClick={() => turn([...cursors, lastShown.id])}>
          {t('log.older')}
        </Button>
      )}
    </>
  );
}
