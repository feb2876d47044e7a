import { TextInput } from '@mantine/core';
import { IconFilter } from '@tabler/icons-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Item } from '../../../shared/protocols/pack-schema';
import type { PackInUse } from '../../../shared/protocols/packs';
import { searchKey } from '../../../shared/text/normalize';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';
import { PackText } from '../protocols/PackText';

interface TickRow {
  key: string;
  item: Item;
  isTicked: boolean;
  /** It holds by itself, and cannot be unticked. */
  isFixed: boolean;
  /** Where it comes from. Such a row shows only when the filter finds it. */
  elsewhere?: string;
}

interface TickListProps {
  pack: PackInUse;
  label: string;
  stop: string;
  groups: { id: string; title: ReactNode; colour?: string; rows: TickRow[] }[];
  onTick(key: string, isTicked: boolean): void;
}

/** Type to filter and Enter ticks the first match; or go down the rows with the arrow keys. */
export function TickList({ pack, label, stop, groups, onTick }: TickListProps): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const filter = useRef<HTMLInputElement>(null);
  const wanted = typed.split(/\s+/).map(searchKey).filter(Boolean);
  const fits = ({ item: { en, fa }, elsewhere }: TickRow): boolean =>
    wanted.length > 0 ? wanted.every((word) => searchKey(en + fa).includes(word)) : !elsewhere;
  const shown = groups
    .map((group) => ({ ...group, rows: group.rows.filter(fits) }))
    .filter(({ rows }) => rows.length > 0);
  const first = wanted.length > 0 ? shown.flatMap(({ rows }) => rows).find((row) => !row.isFixed) : undefined;

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const boxes = [...event.currentTarget.querySelectorAll<HTMLInputElement>('input:enabled')];
    const index = boxes.indexOf(event.target as HTMLInputElement);
    if (index < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      boxes[index + step]?.focus();
    } else if (event.key === 'Enter' && !event.shiftKey) {
      event.preventDefault();
      event.stopPropagation();
      if (event.repeat) return;
      if (index > 0) boxes[index]?.click();
      else if (first) {
        onTick(first.key, !first.isTicked);
        setTyped('');
      }
    } else if (event.key === 'Escape') {
      setTyped('');
      filter.current?.focus();
    } else if (index > 0 && /^(\S|Backspace)$/.test(event.key)) filter.current?.focus();
  };

  return (
    <div className="tick-list" data-stop={stop} onKeyDown={onKeyDown}>
      <TextInput
        ref={filter}
        aria-label={label}
        placeholder={t('taking.filterHint')}
        leftSection={<IconFilter size={14} />}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <div className="call-scroll">
        {shown.map(({ id, title, colour, rows }) => (
          <section key={id} data-colour={colour}>
            <h3>{title}</h3>
            {rows.map((row) => (
              <label key={row.key} data-next={row === first}>
                <input
                  type="checkbox"
                  checked={row.isTicked}
                  disabled={row.isFixed}
                  onChange={() => onTick(row.key, !row.isTicked)}
                />
                <span className="grow">
                  <PackText pack={pack} item={row.item} />
                  {row.elsewhere && <small className="dim"> ({row.elsewhere})</small>}
                </span>
                {row === first && <kbd aria-hidden>Enter</kbd>}
              </label>
            ))}
          </section>
        ))}
        {shown.length === 0 && <Empty>{t('field.nothingFound')}</Empty>}
      </div>
    </div>
  );
}
