import type { ReactNode } from 'react';

export function PanelHead({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="panel-head">
      <div className="grow">
        <h1>{title}</h1>
        {detail && <div className="dim">{detail}</div>}
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title?: string;
  action?: ReactNode;
  /** Takes the rest of the panel's height, for a long list. */
  fill?: boolean;
  children: ReactNode;
}

export function Section({ title, action, fill, children }: SectionProps): ReactNode {
  return (
    <section className="section" aria-label={title} data-fill={fill}>
      {title && (
        <header>
          <h2>{title}</h2>
          {action}
        </header>
      )}
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

/** A code, tag, telephone number or coordinate: left to right in either language. */
export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <bdi className="code" dir="ltr">
      {children}
    </bdi>
  );
}

export function Swatch({ colour, children }: { colour: string; children: ReactNode }): ReactNode {
  return (
    <span className="swatch" data-colour={colour}>
      {children}
    </span>
  );
}

const CODE_IN_TEXT = /(\b[A-Z]{1,2}-\d{3,4}\b|\b10-\d{1,3}\b)/;

/** Free text in which a code never breaks at its hyphen, nor turns round inside Persian. */
export function WithCodes({ text }: { text: string }): ReactNode {
  return text.split(CODE_IN_TEXT).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <bdi key={index} dir="ltr" className="whole">
        {part}
      </bdi>
    ),
  );
}

/** A row of large figures. */
export function Stats({ figures }: { figures: readonly [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="stats">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt className="dim">{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
