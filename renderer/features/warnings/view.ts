import { pointAt } from '../../../shared/scene/shape';
import type { Point } from '../../../shared/geography/point';
import type { Area } from '../../../shared/warnings/bulletin';
import { warningKind, type Warning } from '../../../shared/warnings/warning';
import { editDraft, useDraft } from '../../app/draft';
import { openPanel } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { typedLocation } from '../../map/LocationField';
import { isOnMap, showOnMap } from '../../map/map-store';
import { showTab } from '../../ui/Tabbed';

interface View {
  warningId: string;
  isTyping: boolean;
}

const VIEW = 'warnings/view';
export const NEW_WARNING_FORM = 'warnings/new';

export function useWarningView(): { warning: Warning | undefined; isTyping: boolean } {
  const { warningId, isTyping } = useDraft<View>(VIEW, { warningId: '', isTyping: false }).values;
  const warning = useSelect((state) => {
    const found = state.get(warningKind, warningId);
    return found?.mergedInto ? state.get(warningKind, found.mergedInto) : found;
  });
  return { warning, isTyping };
}

/** With no id, the list or a new warning. */
export function showWarning(warningId = '', isTyping = false): void {
  editDraft<View>(VIEW, { warningId, isTyping });
  showTab('warnings.title', 'warnings.list');
  openPanel('warnings');
  document.getElementById('panel')?.scrollTo(0, 0);
}

export function startWarning(point?: Point): void {
  if (point) editDraft(NEW_WARNING_FORM, typedLocation(point));
  showWarning('', true);
}

const CIRCLE_CORNERS = 72;

export function cornersOf(area: Area): Point[] {
  if ('corners' in area) return area.corners;
  const metres = area.km * 1000;
  return Array.from({ length: metres > 0 ? CIRCLE_CORNERS : 0 }, (_, step) => {
    const angle = (2 * Math.PI * step) / CIRCLE_CORNERS;
    return pointAt(area.centre, [metres * Math.cos(angle), metres * Math.sin(angle)]);
  });
}

export function goToWarning({ id, point, areas }: Warning): void {
  showWarning(id);
  const points = [...(point ? [point] : []), ...areas.flatMap(cornersOf)].filter(isOnMap);
  if (points.length > 0) showOnMap({ points, maxZoom: 8 });
}
