// What is copied from a log. A browser would copy only the rows that are loaded, and lose blank lines and spaces.

import type { ViewRow } from '@logdog/text';
import { useLayoutEffect } from 'preact/hooks';
import { type Copier, useCopy } from '../shell/clipboard.ts';
import { isTyping, usePageEvent } from '../shell/hooks.ts';
import type { LogSession } from './log-session.ts';
import { keyOf } from './log-urls.ts';
import { type LogWindow, rangeQuery } from './log-window.ts';
import type { Query } from '../shell/api.ts';

const rowsElement = () => document.querySelector('#log .rows');

/** Whether the selection is that of Ctrl-A. Only its ends can tell, as rows may have been loaded beyond them since. */
function hasSelectedAll(): boolean {
  const { anchorNode, focusNode, isCollapsed } = getSelection() ?? {};
  return !isCollapsed && anchorNode === rowsElement() && focusNode === anchorNode;
}

function selectAll(): void {
  const rows = rowsElement();
  if (rows) getSelection()?.selectAllChildren(rows);
}

/** Returns the part of a row's text that is inside the selection. */
function selectedIn(row: Element, selected: Range): string {
  const part = new Range();
  part.selectNodeContents(row.querySelector('.text') ?? row);
  if (part.compareBoundaryPoints(Range.START_TO_START, selected) < 0)
    part.setStart(selected.startContainer, selected.startOffset);
  if (part.compareBoundaryPoints(Range.END_TO_END, selected) > 0)
    part.setEnd(selected.endContainer, selected.endOffset);
  const copy = part.cloneContents();
  for (const link of copy.querySelectorAll('.thread')) link.remove();
  return copy.textContent;
}

/** Returns the selected text of the log, or undefined if none is selected. `isAll` is set if all of it is. */
function selectionIn({ view }: LogWindow): { text: string; isAll: boolean } | undefined {
  const [rows, selection] = [rowsElement(), getSelection()];
  if (!rows || !selection || selection.isCollapsed) return undefined;
  // Firefox splits a selection into several ranges, around what cannot be selected.
  const selected = selection.getRangeAt(0).cloneRange();
  const { endContainer, endOffset } = selection.getRangeAt(selection.rangeCount - 1);
  selected.setEnd(endContainer, endOffset);
  const { startContainer, commonAncestorContainer: around } = selected;
  const isAround = !rows.contains(startContainer) && !rows.contains(endContainer);
  const isAll = hasSelectedAll() || (isAround && selected.intersectsNode(rows));
  if (!isAll && !rows.contains(around)) return undefined;
  const elements = [...rows.children].filter((each) => selected.intersectsNode(each));
  const isInFields = (around.parentElement ?? rows).closest('.fields') !== null;
  if (isInFields) return { text: selection.toString(), isAll };
  const byKey = new Map(view?.rows.map((row) => [keyOf(row), row]));
  const lines = elements.map((element, at) => {
    const { cut, spaces = 0 } = byKey.get(element.getAttribute('data-key') ?? '') ?? {};
    const end = `${cut ? '…' : ' '.repeat(spaces)}\n`;
    return selectedIn(element, selected) + (isAll || at < elements.length - 1 ? end : '');
  });
  return { text: lines.join(''), isAll };
}

/** Whether the page has all of the log's text, just as it was written. */
function showsAll({ view }: LogWindow): boolean {
  const isAbridged = ({ cut, group, fields }: ViewRow) => cut ?? fields ?? group?.isFolded;
  return Boolean(view?.atStart && view.atEnd && !view.rows.some(isAbridged));
}

/** Makes Ctrl-A and Ctrl-C work on the log. `copy` takes the selection, or else the marked lines, or else the whole log. */
export function useLogCopy({
  log,
  marks,
  client,
}: LogSession): Omit<Copier, 'copy'> & { copy: () => void } {
  const copier = useCopy();
  const fetchText = (range?: Query) => async () => {
    const { matchQuery } = log;
    const query = { ...(matchQuery.only && matchQuery), ...range };
    return (await client.get<{ text: string }>('text', query)).text;
  };
  usePageEvent('keydown', (event) => {
    if (event.key !== 'a' || !(event.ctrlKey || event.metaKey) || isTyping(event)) return;
    event.preventDefault();
    log.setFollowing(false);
    selectAll();
  });
  useLayoutEffect(() => (hasSelectedAll() ? selectAll() : undefined), [log.view]);
  usePageEvent('copy', (event) => {
    const selection = isTyping(event) ? undefined : selectionIn(log);
    if (!selection) return;
    event.preventDefault();
    if (selection.isAll && !showsAll(log)) copier.copy(fetchText());
    else event.clipboardData?.setData('text/plain', selection.text);
  });
  function copy() {
    const selection = selectionIn(log);
    if (selection) return copier.copy(selection.isAll ? fetchText() : () => selection.text);
    const { linked } = marks;
    // When only matches are shown, a single marked line is the current match, and not a choice of what to copy.
    const isChosen = linked && (linked.through ?? !log.matchQuery.only);
    copier.copy(fetchText(isChosen ? rangeQuery(linked, linked.through) : undefined));
  }
  return { ...copier, copy };
}
