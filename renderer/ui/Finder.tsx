import { Combobox, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useEffect, type ReactNode, type Ref } from 'react';
import { useWords } from '../app/words';
import { Code } from './layout';

export interface FinderOption {
  id: string;
  title: string;
  detail: string;
  code?: string;
}

interface FinderProps<Option> extends Omit<TextInputProps, 'value' | 'onChange'> {
  ref?: Ref<HTMLInputElement>;
  typed: string;
  onType(typed: string): void;
  options: readonly Option[];
  onChoose(option: Option): void;
  listWidth?: number;
  /** What is typed may stand as it is, so Enter chooses nothing unless an arrow key has. */
  isFreeText?: boolean;
}

/** A text box with suggestions. */
export function Finder<Option extends FinderOption>(props: FinderProps<Option>): ReactNode {
  const { typed, onType, options, onChoose, listWidth, isFreeText, ...input } = props;
  const { t } = useWords();
  const combobox = useCombobox();
  const { selectFirstOption, resetSelectedOption } = combobox;
  const hasList = typed.trim() !== '' && (options.length > 0 || !isFreeText);
  useEffect(
    () => void (isFreeText ? resetSelectedOption() : selectFirstOption()),
    [typed, isFreeText, selectFirstOption, resetSelectedOption],
  );

  return (
    <Combobox
      store={combobox}
      position="bottom-start"
      width={listWidth ?? 'target'}
      onOptionSubmit={(id) => {
        const option = options.find((candidate) => candidate.id === id);
        combobox.closeDropdown();
        if (option) onChoose(option);
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...input}
          value={typed}
          onChange={(event) => {
            onType(event.currentTarget.value);
            combobox.openDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!hasList}>
        <Combobox.Options aria-label={t('search.label')}>
          {options.map(({ id, code, title, detail }) => (
            <Combobox.Option key={id} value={id} className="row">
              {code && <Code>{code}</Code>}
              <span className="grow clip">
                <bdi>{title}</bdi>
              </span>
              <small>{detail}</small>
            </Combobox.Option>
          ))}
          {options.length === 0 && <Combobox.Empty>{t('field.nothingFound')}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
