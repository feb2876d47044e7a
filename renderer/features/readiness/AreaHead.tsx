import type { ReactNode } from 'react';
import { useWords } from '../../app/words';
import { Code } from '../../ui/layout';
import { Path } from '../fleet/Path';
import { scopeTitle } from '../fleet/ScopeView';
import { drillTo, type Area } from './area';

export function AreaHead({ area, children }: { area: Area; children?: ReactNode }): ReactNode {
  const words = useWords();
  return (
    <div className="area-head row">
      <Path focus={area} onGo={drillTo} />
      <b className="grow clip">
        {area.kind === 'station' ? <Code>{area.id}</Code> : scopeTitle(area, words)}
      </b>
      {children}
    </div>
  );
}
