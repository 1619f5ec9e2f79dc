// A proof tree. Premises are drawn when they are unfolded, so a huge tree opens at once.

const NODES_AT_FIRST = 40;
const NODES_AT_MOST = 1500;
const LEVELS_AT_MOST = 100;

/** Draws a judgment with its context faint, since that mostly repeats the one below. */
function judgment(text) {
  const turnstile = text.match(/^[^"]*?(?=\|- )/)?.[0].length ?? 0;
  return element('pre', {},
    element('span', {class: 'hint'}, text.slice(0, turnstile)), text.slice(turnstile));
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
    const hint = element('span', {class: 'hint'}, 'Press the name of a rule to fold its premises.');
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
    const conclusion = element('div', {class: 'conclusion'}, judgment(node.conclusion));
    return element('div', {class: 'inference'}, conclusion, name, premises);
  }
}
