import './desks.css';
import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { AccountInfo } from '../../../shared/access/api';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { AccountDialog } from './AccountDialog';
import { useHostRoute } from './use-host';

export function AccountsView(): ReactNode {
  const { t, list, dateTime } = useWords();
  const [accounts, reload] = useHostRoute<AccountInfo[]>('/accounts');
  const [openId, setOpenId] = useState<string>();
  const open = accounts?.find(({ id }) => id === openId);
  const standing = ({ isDisabled, lastSignInAt }: AccountInfo): string => {
    if (isDisabled) return t('accounts.disabled');
    return lastSignInAt ? t('accounts.lastSignIn', { time: dateTime(lastSignInAt) }) : t('accounts.never');
  };
  return (
    <Section
      title={t('settings.accounts')}
      action={<Button onClick={() => setOpenId('new')}>{t('accounts.add')}</Button>}
    >
      <p className="dim">{t('accounts.hint')}</p>
      {accounts?.length === 0 && <Empty>{t('accounts.none')}</Empty>}
      <ul>
        {accounts?.map((account) => (
          <li key={account.id}>
            <button className="list-row desks-row" onClick={() => setOpenId(account.id)}>
              <span className="grow">
                <b className="clip">
                  <bdi>{account.name}</bdi>
                </b>
                <small className="dim">{list(account.roles.map((role) => t(`role.${role}`)))}</small>
              </span>
              <small className="dim">{standing(account)}</small>
            </button>
          </li>
        ))}
      </ul>
      {(open || openId === 'new') && (
        <AccountDialog key={openId} account={open} reload={reload} onClose={() => setOpenId(undefined)} />
      )}
    </Section>
  );
}
