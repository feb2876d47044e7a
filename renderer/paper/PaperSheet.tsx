import './paper.css';
import { Fragment, type ReactNode } from 'react';
import { withoutOverrides } from '../../shared/paper/overrides';
import type { Block, Paper } from '../../shared/paper/paper';
import { isMixedPersian } from '../../shared/paper/stretches';
import { directionOf } from '../../shared/text/language';
import { WithCodes } from '../ui/layout';

function Lines({ text }: { text: string }): ReactNode {
  return text.split('\n').map((line, index) => (
    <Fragment key={index}>
      {index > 0 && '\n'}
      <span dir={isMixedPersian(line) ? 'rtl' : undefined}>
        <WithCodes text={line} />
      </span>
    </Fragment>
  ));
}

function Table({ head, rows, widths, rowHeaders = 0 }: Block & { kind: 'table' }): ReactNode {
  const whole = widths.reduce((sum, width) => sum + width, 0);
  return (
    <table>
      <colgroup>
        {widths.map((width, column) => (
          <col key={column} style={{ inlineSize: `${(100 * width) / whole}%` }} />
        ))}
      </colgroup>
      {head && (
        <thead>
          <tr>
            {head.map((title, column) => (title ? <th key={column}>{title}</th> : <td key={column} />))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((text, column) => {
              const Cell = column < rowHeaders ? 'th' : 'td';
              return (
                <Cell key={column} className="prose" scope={column < rowHeaders ? 'row' : undefined}>
                  <Lines text={text} />
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Part({ block }: { block: Block }): ReactNode {
  switch (block.kind) {
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'paragraph':
      return (
        <p className="prose">
          <Lines text={block.text} />
        </p>
      );
    case 'fields':
      return (
        <dl>
          {block.fields.map(([label, value], index) => (
            <div key={index}>
              <dt>{label}</dt>
              <dd className="prose">
                <Lines text={value} />
              </dd>
            </div>
          ))}
        </dl>
      );
    case 'table':
      return <Table {...block} />;
    case 'figure':
      return (
        <figure style={{ inlineSize: block.width }}>
          <img src={block.png} alt={block.caption} width={block.width} height={block.height} />
          <figcaption aria-hidden>{block.caption}</figcaption>
        </figure>
      );
  }
}

export function PaperSheet({ paper }: { paper: Paper }): ReactNode {
  const { language, title, subtitle, stamps = [], blocks } = withoutOverrides(paper);
  return (
    <article className="paper" lang={language} dir={directionOf(language)}>
      {stamps.map((stamp) => (
        <p key={stamp} className="paper-stamp">
          {stamp}
        </p>
      ))}
      <header>
        <h2>{title}</h2>
        <bdi>{subtitle}</bdi>
      </header>
      {blocks.map((block, index) => (
        <Part key={index} block={block} />
      ))}
    </article>
  );
}
