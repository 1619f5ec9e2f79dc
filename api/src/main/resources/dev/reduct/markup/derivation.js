// A proof tree. Premises are drawn when they are unfolded, so a huge tree opens at once.

const NODES_AT_FIRST = 8;
const NODES_AT_MOST = 1500;
const LEVELS_AT_MOST = 100;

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
      proof.scrollLeft = (proof.scrollWidth - proof.clientWidth) / 2;
    };
    const unfold = element('button', {id: 'unfold'}, 'Unfold');
    const fold = element('button', {id: 'fold'}, 'Fold');
    unfold.onclick = () => unfoldTo(this.#levelsWithin(NODES_AT_MOST));
    fold.onclick = () => unfoldTo(0);
    const first = this.#levelsWithin(NODES_AT_FIRST);
    proof.append(this.#inference(0, first));
    requestAnimationFrame(() => proof.scrollLeft = (proof.scrollWidth - proof.clientWidth) / 2);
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
      name.onclick = () => unfoldTo(name.getAttribute('aria-expanded') === 'true' ? 0 : 2);
      unfoldTo(levels);
    }
    const conclusion = element('div', {class: 'conclusion'}, element('pre', {}, node.conclusion));
    return element('div', {class: 'inference'}, conclusion, name, premises);
  }
}
