import { DirectionProvider, MantineProvider, useDirection } from '@mantine/core';
import { useLayoutEffect, type ReactNode } from 'react';
import { directionOf } from '../../shared/text/language';
import { Welcome } from '../features/centre/Welcome';
import { theme, themeVariables } from '../ui/theme';
import { useSession } from './api';
import { Frame } from './Frame';
import { Loading, SignIn } from './Gate';
import { usePreference } from './preferences';
import { useRecord, useSetup } from './record';
import { useWords } from './words';

function Screen(): ReactNode {
  const words = useWords();
  const { setDirection } = useDirection();
  const isRejected = useSession((session) => session.isRejected);
  const isOpening = useRecord(({ link }) => link === 'opening');
  const hasOperator = usePreference('operator') !== '';
  const { centre } = useSetup();

  useLayoutEffect(() => {
    document.documentElement.lang = words.language;
    document.title = words.t('app.name');
    setDirection(directionOf(words.language));
  }, [words, setDirection]);

  if (isRejected) return <SignIn />;
  if (isOpening) return <Loading />;
  return centre && hasOperator ? <Frame /> : <Welcome />;
}

export function App(): ReactNode {
  return (
    <DirectionProvider initialDirection="rtl" detectDirection={false}>
      <MantineProvider
        theme={theme}
        cssVariablesResolver={themeVariables}
        forceColorScheme={usePreference('theme')}
      >
        <Screen />
      </MantineProvider>
    </DirectionProvider>
  );
}
