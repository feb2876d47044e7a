const text = (en, fa = `فارسی ${en}`) => ({ en, fa });
const item = (id, en, more = {}) => ({ id, ...text(en), ...more });

/** A made-up pack, with no clinical meaning, whose author left the uncertain figure 777 in every place. */
export function ownPack(changes = {}) {
  return {
    ...{ format: 1, id: 'test', version: '1', ...text('Test pack', 'بستهٔ آزمایشی'), source: text('Made up') },
    priorities: [
      item('now', 'Now', { colour: 'red', teams: ['crew'], retriageMinutes: 5, doubts: ['timer'] }),
      item('later', 'Later', { colour: 'green', teams: ['crew'] }),
    ],
    teams: [item('crew', 'Crew', { vehicles: ['ambulance'] })],
    ages: { infant: 1, child: 14, doubts: ['ages'] },
    flags: [item('frail', 'Frail', { group: 'modifier', outsideAges: [5, 55], doubts: ['ages'] })],
    register: [item('timer', 'The timer is smudged'), item('ages', 'The ages are smudged')],
    shared: { conditions: [item('pale', 'Pale', { priority: 'now' })] },
    protocols: [
      item('ache', 'Ache', {
        keywords: { en: ['sore'], fa: ['درد'] },
        conditions: [
          { use: 'pale' },
          item('mild', 'Mild', { priority: 'later', doubts: ['colour'] }),
          item('took', 'Took over 777 mg', { priority: 'now', doubts: ['dose'] }),
        ],
        advice: [
          item('give', 'Give 777 mg', {
            fa: '۷۷۷ میلی‌گرم بدهید',
            hint: text('Or 777 drops'),
            doubts: ['dose'],
          }),
        ],
        register: [item('colour', 'The colour is smudged'), item('dose', 'It may be 777', { isDose: true })],
      }),
    ],
    scripts: [
      item('drops', 'Drops', {
        steps: [item('count', 'Count 777 drops', { doubts: ['dose'], choices: [text('All 777 given')] })],
      }),
    ],
    ...changes,
  };
}
