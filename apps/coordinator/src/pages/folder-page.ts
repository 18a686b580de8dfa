import { logdog, STREAM_TYPE_NAMES } from '@logdog/wire';
import { type Html, markup } from './html.ts';
import { type Asked, link, pageEnd, pageStart, runCommand, runOutcome } from './layout.ts';
import type { Welcome } from './welcome.ts';

type Node = logdog.BrowseResponse.Node;

export function nodeLink(base: string, { kind, path }: Node): Html {
  const slash = kind === logdog.BrowseResponse.Node.Kind.FOLDER ? '/' : '';
  return link(base, path, path.slice(path.lastIndexOf('/') + 1) + slash);
}

function row(base: string, node: Node): Html {
  const { run, stream } = node;
  const kind = run ? runOutcome(run) : stream?.desc && STREAM_TYPE_NAMES[stream.desc.streamType];
  return markup`<tr><td>${nodeLink(base, node)}<td>${kind}<td>${run && runCommand(run)}${run?.failure && markup`<br><code class="failed">${run.failure.text}</code>`}\n`;
}

export function welcomePage(
  base: string,
  asked: Asked,
  { title, paragraphs, command }: Welcome,
): Html {
  const body = markup`<h2>${title}</h2>${paragraphs.map((text) => markup`<p>${text}</p>`)}${command && markup`<p><code>${command}</code></p>`}`;
  return markup`${pageStart(base, asked)}${body}${pageEnd(markup`<span class="dim">0 listed</span>`)}`;
}

export function folderPage(
  base: string,
  asked: Asked,
  { nodes, next }: logdog.BrowseResponse,
): Html {
  const body =
    nodes.length > 0
      ? markup`<table>${nodes.map((node) => row(base, node))}</table>`
      : markup`<p>This page of the list is empty.</p>`;
  const footer = next
    ? markup`<a href="?format=lite&amp;next=${encodeURIComponent(next)}">Next page</a>`
    : markup`<span class="dim">${nodes.length} listed</span>`;
  return markup`${pageStart(base, asked)}${body}${pageEnd(footer)}`;
}
