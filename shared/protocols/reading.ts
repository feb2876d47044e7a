import type { TextKey } from '../text/catalogue';
import { searchKey } from '../text/normalize';
import type { Words } from '../text/words';
import type { Item, Jump, Pack, Priority, Protocol, Script, Step } from './pack-schema';
import { searchProtocols } from './search';
import { stepAfter } from './steps';

export interface Line {
  item: Item;
  priority?: Priority;
  number?: number;
  /** Where it leads and what it sets off, in words. */
  details: string[];
}

export interface Part {
  title: string;
  lines: Line[];
}

/** A protocol, a script or a chapter of the general rules, laid out once for both the screen and paper. */
export interface Page {
  key: string;
  kind: 'protocols' | 'scripts' | 'rules';
  head: Item;
  parts: Part[];
}

const plain = (text: string, id: string): Item => ({ id, en: text, fa: text, doubts: [] });
const bare = (item: Item): Line => ({ item, details: [] });
const present = (texts: readonly (string | false | 0 | undefined)[]): string[] =>
  texts.flatMap((text) => text || []);

class Layout {
  constructor(
    private readonly pack: Pack,
    private readonly words: Words,
  ) {}

  private names(list: readonly Item[], ids: readonly (string | undefined)[]): string[] {
    return ids.flatMap((wanted) => list.find(({ id }) => id === wanted)?.[this.words.language] ?? []);
  }

  private say(key: TextKey, list: readonly Item[], ids: readonly (string | undefined)[]): string | undefined {
    const names = this.names(list, ids);
    const text = this.words.list(names);
    return names.length > 0 ? this.words.t(key, { names: { en: text, fa: text } }) : undefined;
  }

  private parts(parts: readonly [TextKey, Line[]][]): Part[] {
    return parts.flatMap(([key, lines]) => (lines.length > 0 ? { title: this.words.t(key), lines } : []));
  }

  private jump({ to, scripts, when }: Jump): string {
    return present([
      when?.[this.words.language],
      this.say('reading.goTo', this.pack.protocols, to),
      this.say('reading.coach', this.pack.scripts, scripts),
    ]).join(' — ');
  }

  private teams(protocol: Protocol): Line[] {
    return this.pack.priorities.map((priority) => {
      const own = protocol.teams[priority.id];
      const names = this.names(this.pack.teams, own?.length ? own : priority.teams);
      const text = this.words.list(names) || this.words.t('reading.nobody');
      return { item: plain(text, priority.id), priority, details: this.alsoSent(priority) };
    });
  }

  private alsoSent({ mustHave, alongside }: Priority): string[] {
    const { teams } = this.pack;
    return present([
      this.say('reading.mustHave', teams, [mustHave]),
      this.say('reading.alongside', teams, [alongside]),
    ]);
  }

  protocol(protocol: Protocol): Page {
    const { pack, words } = this;
    const { id, conditions, whenNoMatch: other, relay = [] } = protocol;
    const rows = pack.priorities.flatMap((priority) =>
      conditions
        .filter((row) => row.priority === priority.id)
        .map((row) => ({
          ...{ item: row, priority },
          details: present([
            row.isAlways && words.t('reading.always'),
            this.say('reading.overrides', conditions, row.overrides),
            row.needsPhysician && words.t('packs.doseWithheld'),
            row.alertsEoc && words.t('reading.alertsEoc'),
          ]),
        })),
    );
    const questions = protocol.questions.map((item, at) => ({
      ...{ item, number: at + 1 },
      details: item.jumps.map((jump) => this.jump(jump)),
    }));
    const jumps = protocol.jumps.map((jump, at) => plain(this.jump(jump), `jump ${at}`));
    const parts = this.parts([
      ['packs.notes', [...protocol.notes, ...jumps].map(bare)],
      ['reading.questions', questions],
      ['reading.conditions', rows],
      ['reading.noMatch', other ? [bare({ id, en: other.en, fa: other.fa, doubts: [] })] : []],
      ['reading.teams', this.teams(protocol)],
      ['reading.advice', protocol.advice.map(bare)],
      ['reading.relay', pack.relay.filter((item) => relay.includes(item.id)).map(bare)],
    ]);
    return { key: `protocol/${id}`, kind: 'protocols', head: protocol, parts };
  }

  private afterStep(script: Script, step: Step): string[] {
    const { pack, words } = this;
    const toStep = (id: string | undefined): string => {
      const number = script.steps.findIndex((each) => each.id === id) + 1;
      return number ? words.t('reading.step', { number }) : words.t('reading.end');
    };
    const following = toStep(stepAfter(script, step)?.id);
    const answers = step.choices.map((choice) => {
      const targets = present([
        this.say('reading.coach', pack.scripts, [choice.script]) ?? (choice.step && toStep(choice.step)),
        this.say('reading.goTo', pack.protocols, [choice.protocol]),
      ]);
      return `${choice[words.language]} — ${words.list(targets) || following}`;
    });
    const { count: total = 0, perMinute = 0 } = step.metronome ?? {};
    return present([
      total && words.t('reading.metronome', { total, perMinute }),
      ...answers,
      answers.length === 0 && step.next !== undefined && following,
    ]);
  }

  script(script: Script): Page {
    const steps = script.steps.map((item, at) => ({
      item,
      number: at + 1,
      details: this.afterStep(script, item),
    }));
    const parts = this.parts([
      ['packs.notes', script.notes.map(bare)],
      ['reading.steps', steps.length > 0 ? steps : [bare(plain(this.words.t('coaching.noSteps'), 'none'))]],
    ]);
    return { key: `script/${script.id}`, kind: 'scripts', head: script, parts };
  }

  rules(): Page[] {
    const { pack, words } = this;
    const priorities = pack.priorities.map((item) => ({
      ...{ item, priority: item },
      details: present([
        this.say('reading.teamsInOrder', pack.teams, item.teams),
        ...this.alsoSent(item),
        item.limitMinutes && words.t('reading.limit', { minutes: item.limitMinutes }),
        item.retriageMinutes && words.t('reading.retriage', { minutes: item.retriageMinutes }),
      ]),
    }));
    const routes = pack.routes.map((item) => ({
      item,
      details: [this.jump({ to: [item.protocol], scripts: item.scripts })],
    }));
    const flags = pack.flags.map((item) => ({
      item,
      details: present([
        this.say('reading.atLeast', pack.priorities, [item.atLeast]),
        this.say('reading.raises', pack.priorities, [item.raisesUpTo]),
        item.outsideAges &&
          words.t('reading.outsideAges', { under: item.outsideAges[0], over: item.outsideAges[1] }),
        item.alertsEoc && words.t('reading.alertsEoc'),
      ]),
    }));
    const { infant, child, doubts } = pack.ages;
    const ages = { ...plain(words.t('packs.ages', { infant, child }), 'ages'), doubts };
    const outline = this.parts([
      ['reading.priorities', priorities],
      ['reading.teams', pack.teams.map(bare)],
      [
        'reading.opening',
        [...pack.opening.map((item, at) => ({ ...bare(item), number: at + 1 })), ...routes],
      ],
      ['reading.flags', flags],
      ['reading.ages', [bare(ages)]],
      ['reading.outcomes', pack.outcomes.map(bare)],
      ['reading.relay', pack.relay.filter(({ isCommon }) => isCommon).map(bare)],
    ]);
    return [
      { key: 'outline', kind: 'rules', head: plain(words.t('reading.outline'), 'outline'), parts: outline },
      ...pack.guidance.map(({ items, ...head }): Page => ({
        ...{ key: `guidance/${head.id}`, kind: 'rules', head: { ...head, doubts: [] } },
        parts: [{ title: '', lines: items.map(bare) }],
      })),
    ];
  }
}

export function pagesOf(pack: Pack, words: Words): Page[] {
  const layout = new Layout(pack, words);
  return [
    ...pack.protocols.map((protocol) => layout.protocol(protocol)),
    ...pack.scripts.map((script) => layout.script(script)),
    ...layout.rules(),
  ];
}

const keysOf = new WeakMap<Item, string>();

/** `key` is a `searchKey`. Either language matches. */
export function mentions(item: Item, key: string): boolean {
  const known =
    keysOf.get(item) ??
    [item, item.hint]
      .flatMap((text) => (text ? [text.en, text.fa] : []))
      .map(searchKey)
      .join('\n');
  keysOf.set(item, known);
  return key !== '' && known.includes(key);
}

/** Protocols for the complaint first, as at the desk; then every other page that holds the words. */
export function searchPages(pack: Pack, pages: readonly Page[], typed: string): Page[] {
  const key = searchKey(typed);
  if (!key) return [...pages];
  const named = searchProtocols(pack, typed).flatMap(
    (protocol) => pages.find(({ head }) => head === protocol) ?? [],
  );
  const titled = pages.filter(({ head }) => mentions(head, key));
  const holding = pages.filter(({ parts }) =>
    parts.some(({ lines }) => lines.some(({ item }) => mentions(item, key))),
  );
  return [...new Set([...named, ...titled, ...holding])];
}
