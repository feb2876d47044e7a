import { Button } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { pagePaper } from '../../../shared/protocols/pack-paper';
import type { PackInUse } from '../../../shared/protocols/packs';
import { mentions, pagesOf, type Line, type Page } from '../../../shared/protocols/reading';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Section, Swatch } from '../../ui/layout';
import { Coaching } from './Coaching';
import { PackText } from './PackText';

export function PackLine({
  pack,
  line,
  isFound,
}: {
  pack: PackInUse;
  line: Line;
  isFound?: boolean;
}): ReactNode {
  const words = useWords();
  const { item, priority, number, details } = line;
  return (
    <li className="pack-line" data-found={isFound}>
      {priority && <Swatch colour={priority.colour}>{priority[words.language]}</Swatch>}
      {number && <span className="pack-number">{words.number(number)}</span>}
      <div className="grow">
        <PackText pack={pack} item={item} />
        {details.map((detail, index) => (
          <div key={index} className="dim">
            {detail}
          </div>
        ))}
      </div>
    </li>
  );
}

interface PageViewProps {
  pack: PackInUse;
  page: Page;
  /** The `searchKey` of what is looked for. */
  sought: string;
  onOpen(key: string): void;
}

export function PageView({ pack, page, sought, onOpen }: PageViewProps): ReactNode {
  const { t, language } = useWords();
  const [isCoaching, setIsCoaching] = useState(false);
  const root = useRef<HTMLElement>(null);
  const coach = useRef<HTMLButtonElement>(null);
  useEffect(
    () => void root.current?.querySelector('[data-found="true"]')?.scrollIntoView({ block: 'nearest' }),
    [sought],
  );
  return (
    <article ref={root} className="pack-page" aria-label={page.head[language]} tabIndex={0}>
      <header className="row">
        <h2 className="grow">
          <PackText pack={pack} item={page.head} />
        </h2>
        {page.kind === 'scripts' && (
          <Button ref={coach} variant="default" onClick={() => setIsCoaching(true)}>
            {t('reading.practise')}
          </Button>
        )}
        <PaperButton
          fileName={`${pack.id}-${page.head.id}`}
          make={(words) =>
            pagePaper(pack, pagesOf(pack, words).find(({ key }) => key === page.key) ?? page, words)
          }
        />
      </header>
      {isCoaching ? (
        <Section>
          <Coaching
            pack={pack}
            scriptId={page.head.id}
            draftKey="reading"
            onProtocol={(id) => onOpen(`protocol/${id}`)}
            onClose={() => {
              setIsCoaching(false);
              coach.current?.focus();
            }}
          />
        </Section>
      ) : (
        page.parts.map(({ title, lines }) => (
          <Section key={title} title={title || undefined}>
            <ul className="pack-list">
              {lines.map((line, index) => (
                <PackLine key={index} pack={pack} line={line} isFound={mentions(line.item, sought)} />
              ))}
            </ul>
          </Section>
        ))
      )}
    </article>
  );
}
