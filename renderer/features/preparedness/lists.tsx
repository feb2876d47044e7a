import { ActionIcon, Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Column, Reading } from '../../../shared/preparedness/listings';
import type { CommandType } from '../../../shared/record/define';
import type { TextKey } from '../../../shared/text/catalogue';
import { useWords } from '../../app/words';
import { Confirm } from '../../ui/Confirm';
import { Code, Empty, Section } from '../../ui/layout';
import { Editor, type EditorField } from './Editor';
import { Marked } from './parts';

interface TableProps<Row> {
  label: string;
  reading: Reading;
  rows: readonly Row[];
  columns: readonly Column<NoInfer<Row>>[];
  action(row: Row): ReactNode;
}

export function Table<Row extends { id: string }>({
  label,
  reading,
  rows,
  columns,
  action,
}: TableProps<Row>): ReactNode {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  function cell(row: Row, column: Column<Row>): ReactNode {
    const text = column.text(row, reading);
    if (column.isCode) return <Code>{text}</Code>;
    const lines = text.split('\n').map((line, index) => (
      <span key={index} className="prep-line">
        <bdi>{line}</bdi>
      </span>
    ));
    const standing = column.standing?.(row, reading);
    return standing && standing !== 'later' ? (
      <Marked standing={standing}>
        <span>{lines}</span>
      </Marked>
    ) : (
      lines
    );
  }
  return (
    <table className="prep-table" aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title, width }) => (
            <th key={title} style={{ inlineSize: `${(95 * width) / total}%` }}>
              {reading.words.t(title)}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            {columns.map((column) => (
              <td key={column.title}>{cell(row, column)}</td>
            ))}
            <td>{action(row)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ItemForm {
  list: Record<'add' | 'edit' | 'remove', CommandType>;
  fields: readonly EditorField[];
}

interface AddProps {
  label: TextKey;
  command: CommandType;
  fields: readonly EditorField[];
  initial?: object | undefined;
  hint?: TextKey;
}

export function AddButton({ label, command, fields, initial, hint }: AddProps): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  return (
    <>
      <Button variant="default" onClick={() => setIsOpen(true)}>
        {t(label)}
      </Button>
      {isOpen && (
        <Editor
          title={t(label)}
          form={command.type}
          fields={fields}
          initial={initial}
          save={(values, _, send) => send(command, values)}
          footer={() => hint && <p className="dim">{t(hint)}</p>}
          onClose={close}
        />
      )}
    </>
  );
}

export function EditButton({
  list,
  fields,
  item,
  name,
}: ItemForm & { item: { id: string }; name: string }): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const itemId = item.id;
  const close = (): void => setIsOpen(false);
  return (
    <>
      <ActionIcon
        size="sm"
        variant="subtle"
        aria-label={t('prep.editNamed', { name })}
        onClick={() => setIsOpen(true)}
      >
        <IconPencil size={15} />
      </ActionIcon>
      {isOpen && (
        <Editor
          title={t('prep.edit')}
          form={`${list.edit.type}/${itemId}`}
          fields={fields}
          initial={item}
          save={(_, touched, send) => send(list.edit, { itemId, ...touched })}
          actions={
            <Confirm
              label={t('prep.remove')}
              question={t('prep.removeQuestion', { name })}
              act={(send) => send(list.remove, { itemId })}
            />
          }
          onClose={close}
        />
      )}
    </>
  );
}

interface ListSectionProps<Row> extends ItemForm, Omit<TableProps<Row>, 'label' | 'action'> {
  texts: [title: TextKey, add: TextKey, empty: TextKey];
  nameOf(row: NoInfer<Row>): string;
  initial?: object;
  /** Asked only once it exists, before the other fields. */
  laterFields?: readonly EditorField[];
}

/** One of the centre's lists, with its forms to add, edit and remove. */
export function ListSection<Row extends { id: string }>(props: ListSectionProps<Row>): ReactNode {
  const { texts, list, fields, laterFields = [], initial, reading, rows, columns } = props;
  const [title, add, empty] = texts;
  const { t } = reading.words;
  return (
    <Section
      title={t(title)}
      action={<AddButton label={add} command={list.add} fields={fields} initial={initial} />}
    >
      {rows.length === 0 ? (
        <Empty>{t(empty)}</Empty>
      ) : (
        <Table
          label={t(title)}
          reading={reading}
          rows={rows}
          columns={columns}
          action={(row) => (
            <EditButton
              list={list}
              fields={[...laterFields, ...fields]}
              item={row}
              name={props.nameOf(row)}
            />
          )}
        />
      )}
    </Section>
  );
}
