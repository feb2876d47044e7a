import type { ReactNode } from 'react';
import type { CaseCard, CaseHit } from '../../../shared/archive/cards';
import { incidentTitle } from '../../../shared/incidents/incident';
import type { Words } from '../../../shared/text/words';
import { useWords } from '../../app/words';
import { Swatch, WithCodes } from '../../ui/layout';
import { PriorityBadge } from '../calls/PriorityBadge';

function linesOf(card: CaseCard, words: Words): [title: string, ...details: (string | undefined)[]] {
  const { t, language } = words;
  if (card.kind === 'incident')
    return [
      incidentTitle(card, words),
      card.name && card.town[language],
      card.casualties > 0 ? t('archive.casualties', { total: card.casualties }) : undefined,
      t('archive.ended', { day: words.date(card.closedAt) }),
    ];
  return [
    [t('taking.call', { number: card.number }), card.complaint?.[language]].filter(Boolean).join(' · '),
    card.town?.[language],
    ...card.units,
    card.outcome?.[language] ?? (card.ending ? t(`call.ending.${card.ending}`) : undefined),
  ];
}

export function CaseLine({ card, people }: CaseHit): ReactNode {
  const words = useWords();
  const [title, ...details] = linesOf(card, words);
  return (
    <span className="case-line">
      <b className="clip">
        <bdi>{title}</bdi>
      </b>
      <span>
        {card.kind === 'call' && card.priority && <PriorityBadge {...card.priority} />}
        {card.kind === 'incident' && card.highestLevel && <Swatch colour="none">{card.highestLevel}</Swatch>}
      </span>
      <small className="dim">
        <WithCodes text={[words.dateTime(card.openedAt), ...details].filter(Boolean).join(' · ')} />
      </small>
      {people.map((person) => (
        <small key={person} className="clip">
          <bdi>{person}</bdi>
        </small>
      ))}
    </span>
  );
}
