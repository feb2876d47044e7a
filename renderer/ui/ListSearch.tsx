import { TextInput, type TextInputProps } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface ListSearchProps extends TextInputProps {
  label: string;
  /** Puts the label above the box, instead of inside it while it is empty. */
  showLabel?: boolean;
}

/** Narrows the list beside it. To choose one of many things, use `Finder`. */
export function ListSearch({ label, showLabel, ...input }: ListSearchProps): ReactNode {
  const naming = showLabel ? { label } : { 'aria-label': label, placeholder: label };
  return <TextInput leftSection={<IconSearch size={14} />} {...naming} {...input} />;
}
