import { Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import type { TextKey } from '../../shared/text/catalogue';
import { editDraft, useDraft } from '../app/draft';
import { useMe } from '../app/me';
import { openPanel } from '../app/preferences';
import { isShownTo, mayWorkIn } from '../app/views';
import { useWords } from '../app/words';
import { Segments } from './Choice';
import { Guarded } from './Guarded';
import { ReadOnly } from './ReadOnly';

export type Tabs<Props = object> = readonly [
  [TextKey, ComponentType<Props>],
  ...[TextKey, ComponentType<Props>][],
];

export function showTab(panel: TextKey, tab: TextKey): void {
  editDraft(`tab/${panel}`, { tab });
}

export function useTab(panel: TextKey): TextKey | undefined {
  return useDraft<{ tab?: TextKey }>(`tab/${panel}`, {}).values.tab;
}

/** A panel's head with a tab for each of its views, and the chosen view under it. The choice survives a restart. */
export function Tabbed<Props extends object>({
  title,
  tabs,
  hasManyTabs,
  props,
}: {
  title: TextKey;
  tabs: Tabs<Props>;
  /** Gives the tabs a line of their own. */
  hasManyTabs?: boolean;
  props: Props;
}): ReactNode {
  const { t } = useWords();
  const chosen = useTab(title);
  const roles = useMe((me) => me.roles);
  const shown = tabs.filter(([label]) => isShownTo(roles, label));
  const [key, View] = shown.find(([label]) => label === chosen) ?? shown[0] ?? tabs[0];
  useEffect(() => void document.getElementById('panel')?.scrollTo(0, 0), [key]);
  return (
    <>
      <div className="panel-head tabbed" data-many-tabs={hasManyTabs || undefined}>
        <h1>{t(title)}</h1>
        {shown.length > 1 && (
          <Segments
            hideLabel
            label={t(title)}
            value={key}
            options={shown.map(([label]) => label)}
            titleOf={t}
            onChange={(tab) => showTab(title, tab)}
          />
        )}
      </div>
      <Guarded key={key}>
        <Suspense>
          <ReadOnly when={!mayWorkIn(roles, key)}>
            <View {...props} />
          </ReadOnly>
        </Suspense>
      </Guarded>
    </>
  );
}

/** Lets the search box find each tab. */
export function tabActions<Props>(
  panelId: string,
  title: TextKey,
  tabs: Tabs<Props>,
): { label: TextKey; run(): void }[] {
  return tabs.map(([label]) => ({
    label,
    run: () => {
      showTab(title, label);
      openPanel(panelId);
    },
  }));
}
