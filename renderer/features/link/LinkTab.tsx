import type { ReactNode } from 'react';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { Bundles } from './Bundles';
import { HubForm } from './HubForm';
import { LinkCondition } from './LinkCondition';

export function LinkTab(): ReactNode {
  const { t } = useWords();
  const isMain = usePreference('record') === 'main';
  return (
    <>
      {isMain ? (
        <>
          <LinkCondition />
          <HubForm />
        </>
      ) : (
        <Section title={t('hub.title')}>
          <Note>{t('hub.mainOnly')}</Note>
        </Section>
      )}
      <Bundles />
    </>
  );
}
