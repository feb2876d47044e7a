import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { passwordLimits, type AccountInfo } from '../../../shared/access/api';
import { roles } from '../../../shared/access/roles';
import { textLimits } from '../../../shared/record/fields';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Confirm } from '../../ui/Confirm';
import { Dialog, Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { Ticks } from '../../ui/Ticks';
import { PasswordBox } from './PasswordBox';
import { useHostChange } from './use-host';

interface AccountDialogProps {
  /** Absent for a new one. */
  account: AccountInfo | undefined;
  reload(): Promise<void>;
  onClose(): void;
}

export function AccountDialog({ account, reload, onClose }: AccountDialogProps): ReactNode {
  const { t } = useWords();
  const draft = useDraft(`account/${account?.id ?? 'new'}`, {
    name: account?.name ?? '',
    roles: account?.roles ?? [],
    isDisabled: account?.isDisabled ?? false,
  });
  const [password, setPassword] = useState('');
  const [hasTried, setHasTried] = useState(false);
  const { change, refusal } = useHostChange(reload);
  const { name, roles: held, isDisabled } = draft.values;

  function close(): void {
    draft.clear();
    onClose();
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    if (!name.trim() || held.length === 0) return;
    const saving = account
      ? change('PATCH', `/accounts/${account.id}`, { ...draft.edits, ...(password && { password }) })
      : change('POST', '/accounts', { name, roles: held, password });
    if (await saving) close();
  }

  const remove = account && (
    <Confirm
      label={t('accounts.remove')}
      question={t('accounts.removeAsk', { name })}
      act={async () => {
        if (await change('DELETE', `/accounts/${account.id}`)) close();
        // The question closes either way, so that a refusal behind it is seen.
        return account.id;
      }}
    />
  );
  return (
    <Dialog title={account ? <bdi>{name}</bdi> : t('accounts.add')} onClose={onClose}>
      <Form
        submitLabel={t('action.save')}
        refusal={refusal}
        onSubmit={submit}
        onCancel={close}
        actions={remove}
      >
        {!account && (
          <TextInput
            data-autofocus
            dir="auto"
            label={t('accounts.name')}
            description={t('accounts.nameHint')}
            maxLength={textLimits.line}
            error={hasTried && !name.trim() && t('field.required')}
            {...draft.field('name')}
          />
        )}
        <PasswordBox
          label={t(account ? 'accounts.newPassword' : 'accounts.password')}
          description={t(account ? 'accounts.keepPassword' : 'accounts.passwordHint', {
            least: passwordLimits.least,
          })}
          value={password}
          onType={setPassword}
        />
        <Ticks
          label={t('accounts.roles')}
          values={held}
          options={roles}
          titleOf={(role) => t(`role.${role}`)}
          onChange={(ticked) => draft.set({ roles: ticked })}
        />
        {hasTried && held.length === 0 && <Note tone="alarm">{t('accounts.noRole')}</Note>}
        {account && (
          <Checkbox
            label={t('accounts.disable')}
            checked={isDisabled}
            onChange={(event) => draft.set({ isDisabled: event.currentTarget.checked })}
          />
        )}
      </Form>
    </Dialog>
  );
}
