import { ActionIcon, Button, TextInput } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { radiusLimits } from '../../../shared/scene/shape';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { readNumber, typedNumber } from '../../ui/typed-values';

export function RowAction({
  label,
  icon: Shape,
  onClick,
}: {
  label: string;
  icon: Icon;
  onClick(): unknown;
}): ReactNode {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size={26}
      aria-label={label}
      title={label}
      onClick={() => void onClick()}
    >
      <Shape size={14} />
    </ActionIcon>
  );
}

interface RadiusFormProps {
  id: string;
  radius: number;
  onResize(radius: number): Promise<string | undefined>;
  children?: ReactNode;
}

export function RadiusForm({ id, radius, onResize, children }: RadiusFormProps): ReactNode {
  const words = useWords();
  const draft = useDraft(`radius/${id}`, { radius: typedNumber(radius, words) });
  const [isTried, setIsTried] = useState(false);
  const { value, error = words.t('field.number') } = readNumber(draft.values.radius, radiusLimits, words);
  return (
    <form
      className="scene-fields"
      onSubmit={async (event) => {
        event.preventDefault();
        setIsTried(value === undefined);
        if (value !== undefined && (value === radius || (await onResize(value)))) draft.clear();
      }}
    >
      <TextInput
        className="grow"
        label={words.t('layout.radius')}
        inputMode="decimal"
        error={isTried && value === undefined && error}
        {...draft.field('radius')}
      />
      <Button type="submit" variant="default">
        {words.t('layout.resize')}
      </Button>
      {children}
    </form>
  );
}
