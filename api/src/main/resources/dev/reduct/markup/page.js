// Reads the events of the page, and lets the reader choose among its traces and derivations.

function readEvents() {
  const page = {title: '', items: [], output: [], diagnostics: [], warnings: []};
  let running = null;
  for (const line of document.getElementById('events').textContent.trim().split('\n')) {
    const event = JSON.parse(line);
    switch (event.event) {
      case 'title':
        page.title = event.text;
        break;
      case 'start':
        page.items.push(running = new Trace());
        running.scenes.push(event);
        break;
      case 'step':
        running.scenes.push(event);
        break;
      case 'derivation':
        page.items.push(new Proof(event.nodes));
        running = null;
        break;
      case 'output':
        page.output.push(event.text);
        running?.result.push(event.text);
        break;
      case 'end':
        running = null;
        break;
      case 'diagnostic':
        page.diagnostics.push(event.text);
        break;
      case 'warning':
        page.warnings.push(event.text);
        break;
    }
  }
  return page;
}

function showLines(container, text, lines) {
  container.hidden = lines.length === 0;
  text.textContent = lines.join('\n');
}

function toggleTheme() {
  const root = document.documentElement.style;
  const isDark = root.colorScheme
    ? root.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  root.colorScheme = isDark ? 'light' : 'dark';
}

function openPage({title, items, output, diagnostics, warnings}) {
  const find = selector => document.querySelector(selector);
  const chooser = find('#items');
  const chosen = () => items[chooser.selectedIndex];
  document.title = find('h1').textContent = title;
  showLines(find('#diagnostics'), find('#diagnostics'), diagnostics);
  showLines(find('#warnings'), find('#warnings'), warnings);
  showLines(find('#output'), find('#output pre'), output);
  find('#output').open = items.length === 0;
  find('#theme').onclick = toggleTheme;
  items.forEach((item, i) => chooser.add(new Option(`${i + 1}. ${excerpt(item.title.replace(/\n */g, ' '), 100)}`)));
  chooser.hidden = items.length < 2;
  chooser.onchange = () => find('main').replaceChildren(...chosen()?.draw() ?? []);
  chooser.onchange();
  document.onkeydown = event => {
    const isBrowsers = event.altKey || event.ctrlKey || event.metaKey;
    if (!isBrowsers && chosen()?.press(event)) event.preventDefault();
  };
}

openPage(readEvents());
