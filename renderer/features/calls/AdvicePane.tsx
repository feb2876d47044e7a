import type { ReactNode } from 'react';
import { openProtocols } from '../../../shared/protocols/grade';
import type { Item } from '../../../shared/protocols/pack-schema';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';
import { PackText } from '../protocols/PackText';
import type { PaneProps } from './panes';

export function AdvicePane({ call, pack }: PaneProps): ReactNode {
  const { t, language } = useWords();
  const protocols = openProtocols(pack, call).toReversed();
  const list = (items: readonly Item[], className: string): ReactNode => (
    <ul className={className}>
      {items.map((item) => (
        <li key={item.id}>
          <PackText pack={pack} item={item} />
        </li>
      ))}
    </ul>
  );
  return (
    <div
      className="call-scroll"
      role="group"
      aria-label={t('taking.act.advice')}
      tabIndex={0}
      data-stop="advice"
    >
      {protocols.map(({ id, advice, notes, [language]: name }) => (
        <section key={id}>
          <h3>{t('taking.tellCaller', { name })}</h3>
          {list(advice, 'pack-list call-advice')}
          {notes.length > 0 && <h3>{t('packs.notes')}</h3>}
          {list(notes, 'pack-list')}
        </section>
      ))}
      {protocols.length === 0 && <Empty>{t('taking.noAdvice')}</Empty>}
    </div>
  );
}
