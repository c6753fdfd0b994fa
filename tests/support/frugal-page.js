// With no graphics card, pixels and sound are much of what a page costs. These spare them, and leave layout and hit-testing alone.

/** In the page. */
function slowDisplay() {
  const onNextFrame = requestAnimationFrame;
  let due = new Map();
  let [count, timer] = [0, undefined];
  function paint(time) {
    const callbacks = due;
    [due, timer] = [new Map(), undefined];
    for (const callback of callbacks.values()) callback(time);
  }
  window.requestAnimationFrame = (callback) => {
    timer ??= setTimeout(() => onNextFrame(paint), 60);
    due.set(++count, callback);
    return count;
  };
  window.cancelAnimationFrame = (id) => due.delete(id);
}

/** In the page. */
function leaveUnpainted() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':root { opacity: 0 } .bulb > span { display: none }');
  document.adoptedStyleSheets = [sheet];
  window.paintAgain = () => sheet.replaceSync('');
}

export const beFrugal = (context, { sound = false } = {}) =>
  context.addInitScript(`(${slowDisplay})(); (${leaveUnpainted})(); ${sound ? '' : 'delete window.AudioContext'}`);

/** For whatever judges colours or pixels. It lasts until the next load. */
export const paint = (page) => page.evaluate('window.paintAgain?.()');
