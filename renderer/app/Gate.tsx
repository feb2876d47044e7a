import { Button, Loader, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { languages } from '../../shared/text/language';
import { createWords } from '../../shared/text/words';
import { Dialog } from '../ui/Form';
import { RefusalNote } from '../ui/Note';
import { tokenIn } from './api';
import { enter } from './boot';
import { switchRecord, useWasTurnedOut } from './connection';
import { usePreference } from './preferences';
import { useRecord } from './record';
import { signOut } from './session';
import { useWords } from './words';

export function Loading(): ReactNode {
  const words = useWords();
  const fault = useRecord((view) => view.fault);
  const isLive = usePreference('record') === 'main';
  return (
    <main className="gate" aria-busy>
      <Loader size="sm" />
      <p>{words.t('app.loading')}</p>
      <RefusalNote refusal={fault} />
      {fault && !isLive && <Button onClick={() => switchRecord('main')}>{words.t('settings.toLive')}</Button>}
    </main>
  );
}

/** A joined desk waits for the first run, which belongs to the console's own machine. */
export function NoCentre(): ReactNode {
  const { t } = useWords();
  return (
    <main className="gate">
      {languages.map((language) => (
        <p key={language} lang={language} dir="auto">
          {createWords(language).t('signIn.noCentre')}
        </p>
      ))}
      <Button variant="default" onClick={() => void signOut()}>
        {t('accounts.signOut')}
      </Button>
    </main>
  );
}

/** It must be dismissed, so that nobody goes on playing in the live record. */
export function TurnedOut(): ReactNode {
  const { t } = useWords();
  const close = (): void => useWasTurnedOut.setState(false);
  return (
    useWasTurnedOut() && (
      <Dialog title={t('run.removed')} onClose={close}>
        <div className="stack">
          <p>{t('run.removedHint')}</p>
          <Button onClick={close}>{t('action.understood')}</Button>
        </div>
      </Dialog>
    )
  );
}

/** The desk's language is not known until it has signed in, so this speaks both. */
export function SignIn(): ReactNode {
  const [address, setAddress] = useState('');
  const both = languages.map((language) => createWords(language));
  return (
    <main className="gate">
      {both.map(({ t, language }) => (
        <div key={language} lang={language} dir="auto">
          <h1>{t('app.locked')}</h1>
          <p className="dim">{t('app.lockedHint')}</p>
        </div>
      ))}
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void enter(tokenIn(address));
        }}
      >
        <TextInput
          w={420}
          dir="ltr"
          label={both.map(({ t }) => t('app.address')).join(' · ')}
          value={address}
          onChange={(event) => setAddress(event.currentTarget.value)}
        />
        <Button type="submit">{both.map(({ t }) => t('app.signIn')).join(' · ')}</Button>
      </form>
    </main>
  );
}
