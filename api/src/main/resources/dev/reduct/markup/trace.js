// Steps through one run. A scene's panes are stored as changes to those of the scene before.

const CHECKPOINT_GAP = 64;
/** Pixels for the title of a pane, and for a line or two before its highlight. */
const ROOM_ABOVE = 84;

function patched(panes, patches) {
  return patches.map(([start, middle, end], i) => {
    const old = panes[i] ?? '';
    return old.slice(0, start) + middle + old.slice(old.length - end);
  });
}

/** Scrolls a pane to its highlight, unless that is in sight already. */
function revealChange(section) {
  const marks = [...section.querySelectorAll('mark, .changed')];
  if (marks.length === 0) return;
  const [first, last, pane] = [marks[0], marks.at(-1), section].map(it => it.getBoundingClientRect());
  const above = Math.max(ROOM_ABOVE, (pane.height - (last.bottom - first.top)) / 2);
  section.scrollTo(
    first.right > pane.right ? first.right - pane.right + 32 : 0,
    last.bottom > pane.bottom ? first.top - pane.top - above : 0);
}

class Trace {
  scenes = [];
  /** The lines that were printed when the run had ended. */
  result = [];
  #checkpoints = [];
  #messages = [];
  #now = 0;
  #parts;

  get title() {
    const first = decodePane(patched([], this.scenes[0].panes)[0]);
    return first.rows.find(row => row.text)?.text ?? first.title;
  }

  draw() {
    if (this.#checkpoints.length === 0) this.#index();
    const slider = element('input',
      {id: 'slider', type: 'range', min: 0, max: this.#last, 'aria-label': 'Step'});
    const back = element('button', {id: 'back'}, '← Back');
    const next = element('button', {id: 'next'}, 'Next →');
    const position = element('span', {id: 'position'});
    const rule = element('p', {id: 'rule', 'aria-live': 'polite'});
    const columns = element('div', {class: 'columns'});
    slider.oninput = () => this.#go(slider.valueAsNumber);
    back.onclick = () => this.#go(this.#now - 1);
    next.onclick = () => this.#go(this.#now + 1);
    this.#parts = {slider, back, next, position, rule, columns};
    this.#go(this.#now);
    const keys = 'Keys: ← and → step, with Shift by ten; Home and End go to either end.';
    return [element('nav', {}, back, next, slider, position), rule, columns,
      element('p', {class: 'hint'}, keys)];
  }

  /** Obeys a key, and tells whether it meant something. */
  press({key, shiftKey}) {
    const stride = shiftKey ? 10 : 1;
    const targets =
      {ArrowLeft: this.#now - stride, ArrowRight: this.#now + stride, Home: 0, End: this.#last};
    if (key in targets) this.#go(targets[key]);
    return key in targets;
  }

  get #last() {
    return this.scenes.length - 1;
  }

  #index() {
    let panes = [];
    this.scenes.forEach((scene, step) => {
      panes = patched(panes, scene.panes);
      if (step % CHECKPOINT_GAP === 0) this.#checkpoints.push(panes);
      for (const pane of panes.filter(it => it.startsWith('["MESSAGE"'))) {
        const [from, to, text] = decodePane(pane).rows.map(row => row.text);
        this.#messages.push({step, from, to, text});
      }
    });
  }

  #panesAt(step) {
    const checkpoint = Math.floor(step / CHECKPOINT_GAP);
    return this.scenes.slice(checkpoint * CHECKPOINT_GAP + 1, step + 1)
      .reduce((panes, scene) => patched(panes, scene.panes), this.#checkpoints[checkpoint])
      .map(decodePane);
  }

  #go(step) {
    const now = this.#now = Math.max(0, Math.min(this.#last, step));
    const {slider, back, next, position, rule, columns} = this.#parts;
    const scene = this.scenes[now];
    slider.value = now;
    back.setAttribute('aria-disabled', now === 0);
    next.setAttribute('aria-disabled', now === this.#last);
    position.textContent = `Step ${now} of ${this.#last}`;
    const panes = this.#panesAt(now);
    const caption = panes.find(it => it.shape === 'CAPTION')?.rows[0].text ?? '';
    rule.replaceChildren(element('b', {}, scene.rule ?? 'Start'), ' ',
      element('span', {}, excerpt(caption, 200)));
    const sections = () => [...columns.querySelectorAll('section')];
    const focused = sections().indexOf(document.activeElement);
    columns.replaceChildren(...this.#drawScene(now, panes));
    sections()[focused]?.focus({preventScroll: true});
    columns.querySelectorAll('section:not(.STACK)').forEach(revealChange);
  }

  #drawScene(now, panes) {
    const wide = element('div', {class: 'wide'});
    const beside = element('div', {class: 'beside'});
    const earlier = now > 0 ? this.#panesAt(now - 1) : null;
    for (const pane of panes.filter(it => !['MESSAGE', 'CAPTION'].includes(it.shape))) {
      const before = earlier && (earlier.find(it => it.title === pane.title) ?? {rows: []});
      const column = ['STACK', 'TABLE'].includes(pane.shape) ? beside : wide;
      column.append(drawPane(pane, before));
    }
    if (this.#messages.length > 0) beside.prepend(drawSequence(this.#messages, now));
    if (now === this.#last && this.result.length > 0) {
      wide.append(element('section', {id: 'result', tabindex: 0},
        element('h2', {}, 'Output'), element('pre', {}, this.result.join('\n'))));
    }
    return [wide, beside];
  }
}
