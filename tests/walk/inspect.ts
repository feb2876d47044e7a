import AxeBuilder from '@axe-core/playwright';

const RAW = /\b[a-z]+\.(?!json\b|xlsx\b|csv\b)[a-z]\w+|undefined|NaN|\{\{|[\da-f]{8}-[\da-f]{4}/g;
const FOREIGN = { en: /[\u0600-\u06ff][\u0600-\u06ff\u200c ]*/g, fa: /[A-Za-z]{3,}/g };
/** Languages, keys, file formats and clinical methods go by the same name on both screens. */
const NAMES =
  /^(English|فارسی|Page|Down|GCS|DCAP|BTLS|SAVE|TSV|Ctrl|Alt|Shift|Enter|Esc|Tab|CSV|Excel|Word|JSON|GeoJSON|KML|CAP|START|JumpSTART|EOC|ICS|GPS|UTM|MGRS|csv|xlsx)$/;

/** Runs in the page. What is read or heard, except where it is marked as being in the other language. */
function readScreen() {
  const language = document.documentElement.lang;
  return [...document.body.querySelectorAll('*:not(style, script)')]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .filter((element) => element.closest('[lang]').lang === language)
    .flatMap((element) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data),
      ...['aria-label', 'title', 'alt'].map((name) =>
        element.closest('[aria-hidden=true]') ? '' : element.getAttribute(name),
      ),
      element.matches(':placeholder-shown') ? element.placeholder : '',
      element instanceof HTMLSelectElement ? element.innerText : '',
    ])
    .join('\n');
}

/** Runs in the page. A row of a list may end in an ellipsis; nothing else may lose text, or scroll sideways. */
function findCutOff() {
  const tooLong = [document.documentElement, ...document.body.querySelectorAll('*')]
    .filter(
      (element) => element.checkVisibility() && !element.closest('.leaflet-container, svg, input, textarea'),
    )
    .filter(({ scrollWidth, clientWidth }) => clientWidth > 1 && scrollWidth > clientWidth + 1)
    .filter(
      (element) => element === document.documentElement || getComputedStyle(element).overflowX !== 'visible',
    );
  const texts = (selector) =>
    tooLong.filter((element) => element.matches(selector)).map(({ textContent }) => textContent.slice(0, 80));
  return { lost: texts(':not(.clip)'), shortened: texts('.clip') };
}

export async function untranslated(page, language) {
  const text = await page.evaluate(readScreen);
  const foreign = (text.match(FOREIGN[language]) ?? []).filter((word) => !NAMES.test(word));
  return [...new Set([...(text.match(RAW) ?? []), ...foreign])];
}

export const cutOff = (page) => page.evaluate(findCutOff);

export async function seriousFindings(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes: [{ html, failureSummary }] }) => `${id}: ${html} ${failureSummary}`);
}
