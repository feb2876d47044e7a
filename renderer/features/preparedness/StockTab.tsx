import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { quarterAfter } from '../../../shared/callout/days';
import { stockColumns } from '../../../shared/preparedness/listings';
import { stockSheet } from '../../../shared/preparedness/papers';
import { addTriageBag, MOST_BAGS, MOST_STOCK, stock, storesOf } from '../../../shared/preparedness/stock';
import { nameOf } from '../../../shared/record/fields';
import { Empty, Section } from '../../ui/layout';
import { CheckDialog } from './CheckDialog';
import type { EditorField } from './Editor';
import { AddButton, EditButton, Table } from './lists';
import { Toolbar, useReading } from './parts';

const amount = { type: 'number', min: 0, max: MOST_STOCK, isWhole: true, isHalf: true } as const;
const nextCheck: EditorField = { name: 'nextCheck', label: 'prep.nextCheck', type: 'day', isHalf: true };

export function StockTab(): ReactNode {
  const reading = useReading();
  const { state, today, words } = reading;
  const [checked, setChecked] = useState<string>();
  const stores = storesOf(state);
  const open = stores.find(({ name }) => name === checked);
  const store: EditorField = {
    name: 'store',
    label: 'prep.store',
    isRequired: true,
    suggestions: stores.map(({ name }) => name),
  };
  const fields: EditorField[] = [
    { name: 'name', label: 'prep.stockItem', isRequired: true, isHalf: true },
    { name: 'nameEn', label: 'prep.nameEn', isHalf: true },
    store,
    { name: 'quantity', label: 'prep.quantity', ...amount },
    { name: 'target', label: 'prep.target', isRequired: true, ...amount },
    { name: 'unit', label: 'prep.unit', isHalf: true },
    nextCheck,
  ];
  return (
    <>
      <Toolbar reading={reading} sheet={stockSheet} name="prep.tab.stock">
        <AddButton
          label="prep.addStock"
          command={stock.add}
          fields={fields}
          initial={{ store: stores[0]?.name }}
        />
        <AddButton
          label="prep.addBag"
          hint="prep.bagHint"
          command={addTriageBag}
          initial={{ store: stores[0]?.name ?? words.t('prep.mainStore'), bags: 1 }}
          fields={[
            store,
            { name: 'bags', label: 'prep.bags', ...amount, min: 1, max: MOST_BAGS, isRequired: true },
            nextCheck,
          ]}
        />
      </Toolbar>
      {stores.length === 0 && (
        <Section>
          <Empty>{words.t('prep.noStock')}</Empty>
        </Section>
      )}
      {stores.map(({ name, items }) => (
        <Section
          key={name}
          title={name}
          action={
            <Button variant="default" onClick={() => setChecked(name)}>
              {words.t('prep.checkStore')}
            </Button>
          }
        >
          <Table
            label={name}
            reading={reading}
            rows={items}
            columns={stockColumns}
            action={(item) => (
              <EditButton list={stock} fields={fields} item={item} name={nameOf(item)[words.language]} />
            )}
          />
        </Section>
      ))}
      {open && (
        <CheckDialog
          store={open.name}
          items={open.items}
          nextCheck={quarterAfter(today)}
          onClose={() => setChecked(undefined)}
        />
      )}
    </>
  );
}
