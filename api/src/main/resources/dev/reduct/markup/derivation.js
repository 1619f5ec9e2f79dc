// A proof tree. Premises are drawn when they are unfolded, so a huge tree opens at once.

const NODES_AT_FIRST = 40;
const NODES_AT_MOST = 1500;
const LEVELS_AT_MOST = 100;
const WHOLE_LINES = 3;
const BRIEF_COLUMNS = 48;

function contextOf(text) {
  return text.match(/^[^"]*?(?=⊢\s)/)?.[0] ?? '';
}

/** Returns the end of the context, the start of the term and the type, each on one line. */
function brief(text) {
  const flat = part => part.replace(/\n */g, ' ').trim();
  const context = contextOf(text);
  const rest = text.slice(context.length);
  // Of the lines that start with a colon, the least indented one starts the type.
  const [colon] = [...rest.matchAll(/\n *(?=(::|<?:) )/g)].sort((a, b) => a[0].length - b[0].length);
  const [term, type] = colon ? [rest.slice(0, colon.index), rest.slice(colon.index)] : [rest, ''];
  const assumptions = flat(context);
  return [
    assumptions.length > BRIEF_COLUMNS ? '…' + assumptions.slice(1 - BRIEF_COLUMNS) : assumptions,
    excerpt(flat(term), BRIEF_COLUMNS),
    type && '   ' + excerpt(flat(type), BRIEF_COLUMNS),
  ].filter(line => line).join('\n');
}

/** Draws a judgment with its context faint, since that mostly repeats the one below. */
function judgment(text) {
  const context = contextOf(text);
  return element('pre', {}, element('span', {class: 'hint'}, context), text.slice(context.length));
}

/** Draws a long judgment in brief until it is pressed: whole ones would hide the shape of the tree. */
function conclusion(text) {
  if (text.split('\n').length <= WHOLE_LINES && text.length <= 2 * WHOLE_LINES * BRIEF_COLUMNS) {
    return element('div', {class: 'conclusion'}, judgment(text));
  }
  const button = element('button', {class: 'conclusion'});
  const show = isWhole => {
    button.setAttribute('aria-expanded', isWhole);
    button.replaceChildren(judgment(isWhole ? text : brief(text)));
  };
  button.onclick = () => keepingInPlace(button, () =>
    show(button.getAttribute('aria-expanded') === 'false'));
  show(false);
  return button;
}

/** Changes the tree, and scrolls so that `node` stays where the reader is looking. */
function keepingInPlace(node, change) {
  const before = node.getBoundingClientRect();
  change();
  const after = node.getBoundingClientRect();
  node.closest('.proof').scrollBy(after.left - before.left, after.top - before.top);
}

class Proof {
  constructor(nodes) {
    this.nodes = nodes;
  }

  get title() {
    return this.nodes[0].conclusion;
  }

  draw() {
    const proof = element('div', {class: 'proof', tabindex: 0});
    const unfoldTo = levels => {
      proof.replaceChildren(this.#inference(0, levels));
      proof.scrollTo((proof.scrollWidth - proof.clientWidth) / 2, proof.scrollHeight);
    };
    const unfold = element('button', {id: 'unfold'}, 'Unfold');
    const fold = element('button', {id: 'fold'}, 'Fold');
    unfold.onclick = () => unfoldTo(this.#levelsWithin(NODES_AT_MOST));
    fold.onclick = () => unfoldTo(0);
    let levels = this.#levelsWithin(NODES_AT_FIRST);
    unfoldTo(levels);
    // Its width is known only once it is on the page.
    queueMicrotask(() => {
      while (levels > 1 && proof.scrollWidth > proof.clientWidth) unfoldTo(--levels);
      unfoldTo(levels);
    });
    const hint = element('span', {class: 'hint'},
      'Press the name of a rule to fold its premises, or a judgment with … to see all of it.');
    return [element('nav', {}, unfold, fold, hint), proof];
  }

  press() {
    return false;
  }

  /** Returns how many levels above the root can be shown with so many nodes; at least one. */
  #levelsWithin(budget) {
    let level = [0];
    let levels = 0;
    for (let count = 1; count <= budget && level.length > 0 && levels <= LEVELS_AT_MOST; levels++) {
      level = level.flatMap(number => this.nodes[number].premises);
      count += level.length;
    }
    return Math.max(1, levels - 1);
  }

  #inference(number, levels) {
    const node = this.nodes[number];
    const premises = element('div', {class: 'premises'});
    const name = element(node.premises.length > 0 ? 'button' : 'span', {class: 'name'}, node.rule);
    const unfoldTo = depth => {
      name.setAttribute('aria-expanded', depth > 0);
      premises.replaceChildren(depth > 0 ? '' : '⋮');
      if (depth > 0) node.premises.forEach(it => premises.append(this.#inference(it, depth - 1)));
    };
    if (node.premises.length > 0) {
      name.onclick = () => keepingInPlace(name, () =>
        unfoldTo(name.getAttribute('aria-expanded') === 'true' ? 0 : 1));
      unfoldTo(levels);
    }
    return element('div', {class: 'inference'}, conclusion(node.conclusion), name, premises);
  }
}
