// A run can have a million patterns to mask, so they are kept in two typed arrays and not as objects.
// Matching at one place costs a step for each byte that matches, however many patterns there are.
// masker.test.ts holds this to a plain search.

import { CR, LF } from '@logdog/wire';
import { FIRST_CUT } from './forms.ts';

// The fields of a node. Its label is the run of bytes that leads to it from its parent.
const LABEL_START = 0;
const LABEL_END = 1;
const FLAGS = 2;
const CHILD = 3;
/** This takes two fields. A node's children form a binary tree, which branches on the bits of their first bytes. */
const SIBLINGS = 4;
const NODE_FIELDS = 6;

// The flags of a node.
const ENDS_PATTERN = 1;
const ENDS_WRAPPABLE = 2;
const HAS_WRAPPABLE_BELOW = 4;

const ROOT = 0;

/** A radix tree of byte patterns. A wrappable pattern also matches with one line break inside it. */
export class Trie {
  /** After `match`: whether the data ended while a longer pattern could still match. */
  isOpen = false;
  private nodes = new Int32Array(256 * NODE_FIELDS);
  private nodesEnd = NODE_FIELDS;
  private labels = Buffer.allocUnsafe(4096);
  private labelsEnd = 0;

  /** The pattern has a character for each byte. */
  add(pattern: string, isWrappable: boolean): void {
    this.makeRoom(pattern.length);
    const { nodes, labels } = this;
    let node = ROOT;
    for (let at = 0; at < pattern.length;) {
      if (isWrappable) this.mark(node, HAS_WRAPPABLE_BELOW);
      const link = this.linkTo(node, pattern.charCodeAt(at));
      node = nodes[link] ?? 0;
      if (node === 0) {
        const start = this.labelsEnd;
        this.labelsEnd += labels.write(pattern.slice(at), start, 'latin1');
        node = nodes[link] = this.newNode(start, this.labelsEnd);
        break;
      }
      const end = nodes[node + LABEL_END] ?? 0;
      let label = nodes[node + LABEL_START] ?? 0;
      for (; label < end && labels[label] === pattern.charCodeAt(at); at++) label++;
      if (label < end) this.split(node, label);
    }
    this.mark(node, isWrappable ? ENDS_PATTERN | ENDS_WRAPPABLE : ENDS_PATTERN);
  }

  /** Returns the end of the longest pattern that begins at `start`, or 0 if none does. */
  match(data: Buffer, start: number): number {
    this.isOpen = false;
    return this.walk(data, start, start + FIRST_CUT, ROOT, 0);
  }

  /** Goes on from a place in a node's label. `firstCut` is -1 once a line break has been skipped. */
  private walk(data: Buffer, at: number, firstCut: number, node: number, label: number): number {
    const { nodes, labels } = this;
    const wanted = firstCut < 0 ? ENDS_WRAPPABLE : ENDS_PATTERN;
    let labelEnd = nodes[node + LABEL_END] ?? 0;
    let longest = 0;
    for (; at < data.length; at++) {
      const byte = data[at] ?? 0;
      if (byte <= CR && firstCut >= 0 && at >= firstCut) {
        const lf = byte === CR ? at + 1 : at;
        if (lf === data.length || data[lf] === LF)
          longest = Math.max(longest, this.walk(data, lf + 1, -1, node, label));
      }
      if (label === labelEnd) {
        node = nodes[this.linkTo(node, byte)] ?? 0;
        if (node === 0) return longest;
        label = nodes[node + LABEL_START] ?? 0;
        labelEnd = nodes[node + LABEL_END] ?? 0;
      }
      if (labels[label++] !== byte) return longest;
      if (label === labelEnd && this.has(node, wanted)) longest = Math.max(longest, at + 1);
    }
    const isInLabel = label < labelEnd;
    this.isOpen ||=
      firstCut < 0
        ? this.has(node, HAS_WRAPPABLE_BELOW | (isInLabel ? ENDS_WRAPPABLE : 0))
        : isInLabel || nodes[node + CHILD] !== 0;
    return longest;
  }

  /** Returns the field that holds the child whose label begins with the byte, or that would hold it. */
  private linkTo(parent: number, byte: number): number {
    const { nodes, labels } = this;
    for (let link = parent + CHILD, bits = byte; ; bits >>= 1) {
      const node = nodes[link] ?? 0;
      if (node === 0 || labels[nodes[node + LABEL_START] ?? 0] === byte) return link;
      link = node + SIBLINGS + (bits & 1);
    }
  }

  /** Ends a node's label early, and gives the rest of it to a new child. */
  private split(node: number, label: number): void {
    const { nodes } = this;
    const child = this.newNode(label, nodes[node + LABEL_END] ?? 0);
    nodes.copyWithin(child + FLAGS, node + FLAGS, node + CHILD + 1);
    nodes[node + LABEL_END] = label;
    nodes[node + CHILD] = child;
    nodes[node + FLAGS] = this.has(child, ENDS_WRAPPABLE | HAS_WRAPPABLE_BELOW)
      ? HAS_WRAPPABLE_BELOW
      : 0;
  }

  private newNode(labelStart: number, labelEnd: number): number {
    const node = this.nodesEnd;
    this.nodesEnd += NODE_FIELDS;
    this.nodes[node + LABEL_START] = labelStart;
    this.nodes[node + LABEL_END] = labelEnd;
    return node;
  }

  private has(node: number, anyOf: number): boolean {
    return ((this.nodes[node + FLAGS] ?? 0) & anyOf) !== 0;
  }

  private mark(node: number, flags: number): void {
    this.nodes[node + FLAGS] = (this.nodes[node + FLAGS] ?? 0) | flags;
  }

  /** One pattern adds at most two nodes. */
  private makeRoom(labelBytes: number): void {
    const { nodes, labels, labelsEnd } = this;
    if (this.nodesEnd + 2 * NODE_FIELDS > nodes.length)
      (this.nodes = new Int32Array(2 * nodes.length)).set(nodes);
    if (labelsEnd + labelBytes > labels.length)
      labels.copy(
        (this.labels = Buffer.allocUnsafe(2 * (labelsEnd + labelBytes))),
        0,
        0,
        labelsEnd,
      );
  }
}
