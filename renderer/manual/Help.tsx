import { ActionIcon } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { TextKey } from '../../shared/text/catalogue';
import { useMe } from '../app/me';
import { preference } from '../app/preferences';
import { useWords } from '../app/words';
import { Guarded } from '../ui/Guarded';
import { guideActions, guideFor, showGuide, useOpenGuide } from './guides';

const GuideDialog = lazy(() => import('./GuideDialog').then((file) => ({ default: file.GuideDialog })));

function openHelp(): void {
  showGuide({ guide: guideFor(preference('panel'), useMe.getState().roles) });
}

/** For the search box. */
export const helpActions: { label: TextKey; run(): void }[] = [
  { label: 'manual.help', run: openHelp },
  ...guideActions,
];

export function Help(): ReactNode {
  const { t } = useWords();
  const place = useOpenGuide((open) => open.place);
  return (
    <>
      <ActionIcon
        variant="default"
        size={30}
        aria-label={t('manual.help')}
        title={t('manual.help')}
        onClick={openHelp}
      >
        <IconHelp size={17} />
      </ActionIcon>
      {place && (
        <Guarded>
          <Suspense>
            <GuideDialog place={place} />
          </Suspense>
        </Guarded>
      )}
    </>
  );
}
