import { DirectionProvider, MantineProvider, useDirection } from '@mantine/core';
import { useLayoutEffect, type ReactNode } from 'react';
import { directionOf } from '../../shared/text/language';
import { Welcome } from '../features/centre/Welcome';
import { theme, themeVariables } from '../ui/theme';
import { useSession } from './api';
import { Frame } from './Frame';
import { Loading, NoCentre, SignIn, TurnedOut } from './Gate';
import { useMe } from './me';
import { NamedSignIn } from './NamedSignIn';
import { usePreference } from './preferences';
import { useRecord, useSetup } from './record';
import { useIsController } from './role';
import { isJoinedDesk } from './session';
import { useWords } from './words';

function Screen(): ReactNode {
  const words = useWords();
  const { setDirection } = useDirection();
  const isRejected = useSession((session) => session.isRejected);
  const isOpening = useRecord(({ link }) => link === 'opening');
  const hasAccount = useMe(({ account }) => account !== null);
  const hasOperator = usePreference('operator') !== '';
  const { centre, mode } = useSetup();
  const isController = useIsController();

  useLayoutEffect(() => {
    document.documentElement.lang = words.language;
    setDirection(directionOf(words.language));
  }, [words, setDirection]);

  useLayoutEffect(() => {
    const marks =
      mode === 'exercise'
        ? (['mode.exercise', isController ? 'run.role.controller' : 'run.role.player'] as const)
        : [];
    document.title = [...marks, 'app.name' as const].map((key) => words.t(key)).join(' · ');
    document.documentElement.dataset.mode = mode;
  }, [words, mode, isController]);

  if (isRejected) return isJoinedDesk ? <NamedSignIn /> : <SignIn />;
  if (isOpening) return <Loading />;
  if (hasAccount && !centre) return <NoCentre />;
  return (
    <>
      {centre && hasOperator ? <Frame /> : <Welcome />}
      <TurnedOut />
    </>
  );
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
