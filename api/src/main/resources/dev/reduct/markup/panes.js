// Draws the panes of one scene. Text reaches the page only as text nodes.

const MOST_NESTING = 300;
const MOST_ARROWS = 12;

function element(tag, attributes, ...children) {
  const isVector = ['svg', 'g', 'path', 'text', 'title'].includes(tag);
  const node = isVector
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

function excerpt(text, length) {
  return text.length > length ? text.slice(0, length - 1) + '…' : text;
}

function decodePane(encoded) {
  const [shape, title, ...parts] = JSON.parse(encoded);
  const rows = parts.map(([depth, label, [before, marked, after]]) =>
    ({depth, label, before, marked, text: before + marked + after}));
  return {shape, title, rows};
}

/** Draws each line as a block, so that no highlight covers its indentation and no wrap loses it. */
function drawLines({before, marked, text}) {
  let lineStart = 0;
  return text.split('\n').map(line => {
    const indent = line.length - line.trimStart().length;
    const [start, end] = [before.length, before.length + marked.length]
      .map(offset => Math.max(indent, offset - lineStart));
    const highlight = line.slice(start, end);
    lineStart += line.length + 1;
    return element('div', {class: 'line', style: `--indent: ${indent}`},
      line.slice(indent, start), highlight && element('mark', {}, highlight), line.slice(end));
  });
}

function drawRow(row, isChanged) {
  return element('div', {class: isChanged ? 'row changed' : 'row'},
    row.label && element('span', {class: 'label'}, row.label),
    element('div', {}, ...drawLines(row)));
}

/** Returns what each row is known by. Among cells that includes its place, so a move shows. */
function keysOf({shape, rows}) {
  const labels = [];
  return rows.map(row => {
    labels.length = shape === 'NEST' ? row.depth : 0;
    labels.push(row.label);
    return [...labels, row.text].join('\n');
  });
}

/** Draws a pane, and tints the rows that `earlier`, the pane one step ago, did not have. */
function drawPane(pane, earlier) {
  const known = new Set(earlier && keysOf(earlier));
  const keys = keysOf(pane);
  const tints = earlier && ['TABLE', 'TREE', 'NEST'].includes(pane.shape);
  const section = element('section', {class: pane.shape, tabindex: 0}, element('h2', {}, pane.title));
  const parents = [section];
  for (const [i, row] of pane.rows.entries()) {
    const drawn = drawRow(row, tints && !known.has(keys[i]));
    if (pane.shape === 'TREE' || pane.shape === 'NEST') {
      parents.length = Math.min(row.depth + 1, parents.length, MOST_NESTING);
      const kind = row.label === '[plasm]' ? 'box plasm' : row.label ? 'box named' : 'box';
      const box = element('div', {class: kind}, drawn);
      parents.at(-1).append(box);
      parents.push(box);
    } else {
      section.append(drawn);
    }
  }
  if (pane.rows.length === 0) section.append(element('div', {class: 'hint'}, 'empty'));
  return section;
}

/** Draws the last few of the messages that have been sent by step `now`. */
function drawSequence(messages, now) {
  const roles = [...new Set(messages.flatMap(message => [message.from, message.to]))];
  const sent = messages.filter(message => message.step <= now);
  const shown = sent.slice(-MOST_ARROWS);
  const gap = Math.max(90, Math.min(170, 440 / roles.length));
  const x = role => gap * (roles.indexOf(role) + 0.5);
  const height = 56 + 34 * shown.length;
  const svg = element('svg', {width: gap * roles.length, height, role: 'img'},
    element('title', {}, shown.map(it => `${it.from} to ${it.to}: ${it.text}`).join('\n')));
  for (const role of roles) {
    svg.append(
      element('path', {class: 'lifeline', d: `M${x(role)} 22V${height}`}),
      element('text', {class: 'role', x: x(role), y: 14}, excerpt(role, Math.floor(gap / 8))));
  }
  shown.forEach((message, i) => {
    const [from, to, y] = [x(message.from), x(message.to), 56 + 34 * i];
    const back = from < to ? -8 : 8;
    const room = Math.floor((Math.abs(to - from) + gap / 2) / 8);
    svg.append(element('g', {class: message.step === now ? 'arrow latest' : 'arrow'},
      element('path', {d: `M${from} ${y}H${to}m${back} -4l${-back} 4l${back} 4`}),
      element('text', {x: (from + to) / 2, y: y - 7}, excerpt(message.text, room))));
  });
  const title = `Messages: ${sent.length} of ${messages.length}`;
  return element('section', {class: 'MESSAGE', tabindex: 0}, element('h2', {}, title), svg);
}
