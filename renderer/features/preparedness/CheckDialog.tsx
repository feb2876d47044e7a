import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { checkStock, MOST_STOCK, type StockItem } from '../../../shared/preparedness/stock';
import { showDay } from '../../../shared/preparedness/years';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { readDay } from '../../ui/typed-values';

interface CheckDialogProps {
  store: string;
  items: readonly StockItem[];
  /** The day proposed for the next one. */
  nextCheck: string;
  onClose(): void;
}

/** The boxes start empty: a check is a count, not a copy of the last one. */
export function CheckDialog({ store, items, nextCheck, onClose }: CheckDialogProps): ReactNode {
  const words = useWords();
  const [isTried, setIsTried] = useState(false);
  const draft = useDraft<Record<string, string>>(`${checkStock.type}/${store.slice(0, 100)}`, {
    ...Object.fromEntries(items.map(({ id }) => [id, ''])),
    nextCheck: showDay(nextCheck, words),
  });
  const { send, refusal } = useSender(draft);
  const boxes = items.map((item) => ({
    item,
    ...readNumber(draft.values[item.id] ?? '', { min: 0, max: MOST_STOCK, isWhole: true }, words),
  }));
  const next = readDay(draft.values.nextCheck ?? '', words);

  async function submit(): Promise<void> {
    setIsTried(true);
    if (next.error || boxes.some(({ error }) => error)) return;
    const counts = boxes.flatMap(({ item, value }) =>
      value === undefined ? [] : { itemId: item.id, quantity: value },
    );
    if (!(await send(checkStock, { counts, nextCheck: next.value }))) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={words.t('prep.checkTitle', { store })} size={720} onClose={onClose}>
      <Form submitLabel={words.t('action.save')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
        <p className="dim">{words.t('prep.checkHint')}</p>
        <div className="prep-counts">
          {boxes.map(({ item, error }, index) => (
            <TextInput
              key={item.id}
              label={nameOf(item)[words.language]}
              placeholder={`${words.t('prep.target')}: ${typedNumber(item.target, words)}`}
              inputMode="numeric"
              data-autofocus={index === 0 || undefined}
              error={isTried && error}
              {...draft.field(item.id)}
            />
          ))}
        </div>
        <TextInput
          label={words.t('prep.nextCheck')}
          error={isTried && next.error}
          {...draft.field('nextCheck')}
        />
      </Form>
    </Dialog>
  );
}
