// From an input event to just after the next frame. A string, because the bench's compiler would add helpers to a function.
export const TIME_TO_PAINT = `
  window.delays = [];
  for (const type of ['keydown', 'click', 'pointermove']) {
    addEventListener(type, (event) => {
      if (type === window.timing) requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - event.timeStamp)));
    }, true);
  }`;

export async function delaysOf(page, eventType, act) {
  await page.evaluate(`delays = []; timing = '${eventType}'`);
  await act();
  await page.waitForTimeout(300);
  return page.evaluate('delays');
}

export const typeInto = (page, box, text) =>
  delaysOf(page, 'keydown', () => box.pressSequentially(text, { delay: 90 }));
