import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { passwordLimits } from '../../../shared/access/api';

/** Its value is never kept in a draft, which would put it on disk. */
export function PasswordBox({
  onType,
  ...input
}: TextInputProps & { onType(text: string): void }): ReactNode {
  return (
    <TextInput
      type="password"
      dir="ltr"
      autoComplete="new-password"
      maxLength={passwordLimits.most}
      onChange={(event) => onType(event.currentTarget.value)}
      {...input}
    />
  );
}
