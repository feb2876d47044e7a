import { ActionIcon, Button } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { wallClock } from '../../shared/text/dates';
import { Annunciator } from '../features/incidents/Annunciator';
import { Help } from '../manual/Help';
import { Guarded } from '../ui/Guarded';
import { useNow } from './clock';
import { setPreference, usePreference } from './preferences';
import { SearchBox } from './SearchBox';
import { useTimeZone, useWords } from './words';

function Clock(): ReactNode {
  const words = useWords();
  const now = useNow();
  const { time, seconds } = wallClock(now, 'gregorian', useTimeZone());
  return (
    <div className="readout clock">
      <span>{words.date(now)}</span>
      <time dir="ltr">{words.digits(`${time}:${seconds}`)}</time>
    </div>
  );
}

export function TopBar({
  isMapShown,
  onShowMap,
}: {
  isMapShown: boolean;
  onShowMap(isShown: boolean): void;
}): ReactNode {
  const { t, language } = useWords();
  const isDark = usePreference('theme') === 'dark';
  const otherLanguage = language === 'fa' ? 'en' : 'fa';
  return (
    <header className="top-bar">
      <Guarded>
        <Annunciator />
      </Guarded>
      <SearchBox />
      <Clock />
      <Button
        className="map-toggle"
        variant={isMapShown ? 'filled' : 'default'}
        px="xs"
        aria-pressed={isMapShown}
        onClick={() => onShowMap(!isMapShown)}
      >
        {t('tablet.map')}
      </Button>
      <Button
        variant="default"
        px="xs"
        lang={otherLanguage}
        onClick={() => setPreference('language', otherLanguage)}
      >
        {t('action.switchLanguage')}
      </Button>
      <ActionIcon
        variant="default"
        size={30}
        aria-label={t('action.switchTheme')}
        onClick={() => setPreference('theme', isDark ? 'light' : 'dark')}
      >
        {isDark ? <IconSun size={16} /> : <IconMoon size={16} />}
      </ActionIcon>
      <Help />
    </header>
  );
}
