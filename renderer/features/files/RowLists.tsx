import { useState, type ReactNode } from 'react';
import type { ImportReport, PreviewRow } from '../../../shared/transfer/report';
import { useWords } from '../../app/words';
import { Code, Section, WithCodes } from '../../ui/layout';

const PAGE = 200;

function Rows({
  title,
  heads,
  children,
}: {
  title: string;
  heads: string[];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="files-rows" tabIndex={0} role="group" aria-label={title}>
      <table>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export function Problems({ problems }: Pick<ImportReport, 'problems'>): ReactNode {
  const { t, digits } = useWords();
  const [shown, setShown] = useState(PAGE);
  const more = problems.length > shown && (
    <button className="link" onClick={() => setShown(shown * 2)}>
      {t('files.showMore', { shown, total: problems.length })}
    </button>
  );
  return (
    <Section title={t('files.problems')} action={more}>
      <Rows title={t('files.problems')} heads={[t('files.row'), t('files.inColumn'), t('files.problem')]}>
        {problems.slice(0, shown).map(({ row, column, key, values }, index) => (
          <tr key={index}>
            <td>{digits(String(row))}</td>
            <td>
              <bdi>{column ?? '—'}</bdi>
            </td>
            <td className="prose">
              <WithCodes text={t(key, values)} />
            </td>
          </tr>
        ))}
      </Rows>
    </Section>
  );
}

export function Changes({ rows, total }: { rows: PreviewRow[]; total: number }): ReactNode {
  const { t, digits } = useWords();
  const hasPositions = rows.some(({ position }) => position);
  const heads = [
    t('files.row'),
    t('files.change'),
    t('files.entry'),
    ...(hasPositions ? [t('files.position')] : []),
  ];
  const part = total > rows.length && (
    <span className="dim">{t('files.firstOf', { shown: rows.length, total })}</span>
  );
  return (
    <Section title={t('files.changes')} action={part}>
      <Rows title={t('files.changes')} heads={heads}>
        {rows.map(({ row, outcome, label, position }) => (
          <tr key={row}>
            <td>{digits(String(row))}</td>
            <td>{t(outcome === 'added' ? 'files.new' : 'files.updated')}</td>
            <td className="prose">
              <WithCodes text={label} />
            </td>
            {hasPositions && (
              <td>{position && <Code>{`${position.lat.toFixed(4)}, ${position.lon.toFixed(4)}`}</Code>}</td>
            )}
          </tr>
        ))}
      </Rows>
    </Section>
  );
}
