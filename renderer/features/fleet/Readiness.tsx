import type { ReactNode } from 'react';
import {
  readinessClasses,
  readinessOf,
  type Readiness,
  type ReadinessCount,
} from '../../../shared/fleet/readiness';
import type { UnitStatus } from '../../../shared/fleet/unit';
import { useWords } from '../../app/words';

/** Full, half full or crossed out, so that it reads without colour. */
export function ReadinessMark({ readiness }: { readiness: Readiness }): ReactNode {
  return <i className="readiness-mark" data-readiness={readiness} aria-hidden />;
}

export function StatusLabel({ status }: { status: UnitStatus }): ReactNode {
  const { t } = useWords();
  return (
    <span className="status-label">
      <ReadinessMark readiness={readinessOf(status)} />
      {t(`status.${status}`)}
    </span>
  );
}

export function ReadinessCounts({ count }: { count: ReadinessCount }): ReactNode {
  const words = useWords();
  return (
    <span className="readiness-counts">
      {readinessClasses.map((readiness) => (
        <span key={readiness} title={words.t(`readiness.${readiness}`)} data-zero={count[readiness] === 0}>
          <ReadinessMark readiness={readiness} />
          {words.number(count[readiness])}
        </span>
      ))}
    </span>
  );
}

export function ReadinessGauge({ count }: { count: ReadinessCount }): ReactNode {
  const words = useWords();
  return (
    <div className="readiness-gauge">
      <dl className="columns">
        {readinessClasses.map((readiness) => (
          <div key={readiness}>
            <dt className="status-label dim">
              <ReadinessMark readiness={readiness} />
              {words.t(`readiness.${readiness}`)}
            </dt>
            <dd>{words.number(count[readiness])}</dd>
          </div>
        ))}
      </dl>
      <div className="readiness-bar" aria-hidden>
        {readinessClasses.map((readiness) => (
          <i key={readiness} data-readiness={readiness} style={{ flexGrow: count[readiness] }} />
        ))}
      </div>
    </div>
  );
}
