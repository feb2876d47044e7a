export function scenarioCommands({ pick, whole }) {
  const id = pick(['drill-a', 'drill-b']);
  const place = { lat: 34.31, lon: 47.07 };
  const scenario = { format: 1, id, title: { fa: 'تمرین' }, hazard: 'flood', place, injects: [] };
  return {
    'scenario.save': { scenario: { ...scenario, minutes: whole(30, 90) }, replace: true },
    'scenario.remove': { scenarioId: id },
  };
}
