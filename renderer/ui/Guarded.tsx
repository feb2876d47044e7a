import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { useWords } from '../app/words';
import { Note } from './Note';

function Fault({ resetErrorBoundary }: FallbackProps): ReactNode {
  const { t } = useWords();
  return (
    <Note tone="alarm" action={<Button onClick={() => resetErrorBoundary()}>{t('app.retry')}</Button>}>
      {t('app.crashed')}
    </Note>
  );
}

/** A fault in one part of the screen leaves the others working. */
export function Guarded({ children }: { children: ReactNode }): ReactNode {
  return <ErrorBoundary FallbackComponent={Fault}>{children}</ErrorBoundary>;
}
