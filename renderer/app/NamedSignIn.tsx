import { Button, TextInput } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import icon from '../../resources/icons/icon.svg';
import { passwordLimits } from '../../shared/access/api';
import { textLimits } from '../../shared/record/fields';
import type { Refusal } from '../../shared/record/refusal';
import type { TextKey } from '../../shared/text/catalogue';
import { directionOf, languages } from '../../shared/text/language';
import { createWords, type Words } from '../../shared/text/words';
import { Note } from '../ui/Note';
import { showTab } from '../ui/Tabbed';
import { enter } from './boot';
import { useMe } from './me';
import { openPanel } from './preferences';
import { signInByName, wasSentAway } from './session';
import { homeOf } from './views';

const both = languages.map((language) => createWords(language));
const twice = (key: TextKey): string => both.map(({ t }) => t(key)).join(' · ');

function InBoth({ say }: { say(words: Words): string }): ReactNode {
  return both.map((words) => (
    <p key={words.language} lang={words.language} dir={directionOf(words.language)}>
      {say(words)}
    </p>
  ));
}

/** For a desk that has joined over the network. Its language is not known yet, so this speaks both. */
export function NamedSignIn(): ReactNode {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [seconds, setSeconds] = useState(0);
  const [isSending, setIsSending] = useState(false);
  useEffect(() => {
    const timer = seconds > 0 ? setTimeout(() => setSeconds(seconds - 1), 1000) : undefined;
    return () => clearTimeout(timer);
  }, [seconds]);

  async function submit(): Promise<void> {
    setRefusal(null);
    setIsSending(true);
    try {
      await signInByName(name, password);
      await enter(undefined);
      showTab('scene.panel', 'scene.triage');
      openPanel(homeOf(useMe.getState().roles));
    } catch (error) {
      const cause = error as Refusal;
      if (cause.code === 'signIn.wait') setSeconds(Number(cause.values.seconds));
      else setRefusal(cause);
    }
    setIsSending(false);
  }

  return (
    <main className="gate">
      <form
        className="welcome sign-in stack"
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <header className="row">
          <img src={icon} alt="" width={48} height={48} />
          <h1 className="grow">{twice('app.name')}</h1>
        </header>
        <div className="dim">
          <InBoth say={({ t }) => t(wasSentAway() ? 'signIn.ended' : 'signIn.hint')} />
        </div>
        <TextInput
          autoFocus
          required
          withAsterisk={false}
          size="md"
          dir="auto"
          autoComplete="username"
          autoCapitalize="none"
          maxLength={textLimits.line}
          label={twice('accounts.name')}
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <TextInput
          required
          withAsterisk={false}
          size="md"
          dir="ltr"
          type="password"
          autoComplete="current-password"
          maxLength={passwordLimits.most}
          label={twice('accounts.password')}
          value={password}
          onChange={(event) => setPassword(event.currentTarget.value)}
        />
        {refusal && (
          <Note tone="alarm">
            <InBoth say={(words) => refusal.inWords(words)} />
          </Note>
        )}
        {seconds > 0 && (
          <Note tone="warning">
            <InBoth say={({ t }) => t('refusal.signIn.wait', { seconds })} />
          </Note>
        )}
        <Button type="submit" size="md" loading={isSending} disabled={seconds > 0}>
          {twice('app.signIn')}
        </Button>
      </form>
    </main>
  );
}
