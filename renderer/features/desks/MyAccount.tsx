import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { passwordLimits } from '../../../shared/access/api';
import { useMe } from '../../app/me';
import { signOut } from '../../app/session';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { PasswordBox } from './PasswordBox';
import { useHostChange } from './use-host';

function PasswordDialog({ onClose }: { onClose(isChanged: boolean): void }): ReactNode {
  const { t } = useWords();
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const [again, setAgain] = useState('');
  const [hasTried, setHasTried] = useState(false);
  const { change, refusal } = useHostChange();
  async function submit(): Promise<void> {
    setHasTried(true);
    if (password === again && (await change('POST', '/me/password', { current, password }))) onClose(true);
  }
  return (
    <Dialog title={t('accounts.changePassword')} onClose={() => onClose(false)}>
      <Form
        submitLabel={t('action.save')}
        refusal={refusal}
        onSubmit={submit}
        onCancel={() => onClose(false)}
      >
        <PasswordBox
          data-autofocus
          autoComplete="current-password"
          label={t('accounts.currentPassword')}
          value={current}
          onType={setCurrent}
        />
        <PasswordBox
          label={t('accounts.newPassword')}
          description={t('accounts.passwordHint', { least: passwordLimits.least })}
          value={password}
          onType={setPassword}
        />
        <PasswordBox
          label={t('accounts.passwordAgain')}
          error={hasTried && password !== again && t('accounts.passwordsDiffer')}
          value={again}
          onType={setAgain}
        />
      </Form>
    </Dialog>
  );
}

/** Nothing on the console's own machine, which has no account. */
export function MyAccount(): ReactNode {
  const { t, list } = useWords();
  const { account, roles } = useMe();
  const [stage, setStage] = useState<'resting' | 'changing' | 'changed'>('resting');
  if (!account) return null;
  return (
    <Section title={t('accounts.mine')}>
      <p>
        <b>
          <bdi>{account.name}</bdi>
        </b>{' '}
        <span className="dim">· {list(roles.map((role) => t(`role.${role}`)))}</span>
      </p>
      {stage === 'changed' && <Note>{t('accounts.passwordChanged')}</Note>}
      <div className="row">
        <Button variant="default" onClick={() => setStage('changing')}>
          {t('accounts.changePassword')}
        </Button>
        <Button variant="default" onClick={() => void signOut()}>
          {t('accounts.signOut')}
        </Button>
      </div>
      {stage === 'changing' && (
        <PasswordDialog onClose={(isChanged) => setStage(isChanged ? 'changed' : 'resting')} />
      )}
    </Section>
  );
}
