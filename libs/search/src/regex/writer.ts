// Writes a parsed pattern as JavaScript. The source is valid with the `u` flag and, for ASCII lines, without it.

import type { AST } from '@eslint-community/regexpp';
import { extensionOf, isPosixClass, POSIX_CLASSES, type PosixClass } from './extensions.ts';

/** Returns the node at the top of the pattern that holds a node. */
const rootOf = (node: AST.Node): AST.Node => (node.parent ? rootOf(node.parent) : node);

function character(code: number): string {
  const sign = String.fromCodePoint(code);
  if (/\w/.test(sign)) return sign;
  if (code > 0xffff) return `\\u{${code.toString(16)}}`;
  return code > 0xff
    ? `\\u${code.toString(16).padStart(4, '0')}`
    : `\\x${code.toString(16).padStart(2, '0')}`;
}

/** V8 takes seconds to compile a few of Unicode's classes in a row, unless each is in a look-ahead. */
const oneOf = (members: string) => (/\\p\{/i.test(members) ? `(?=[${members}]).` : `[${members}]`);

const isAsciiWord = (code: number) => /\w/.test(String.fromCodePoint(code));

/** Whether an element surely starts and ends with a character of a word. */
function isWord(element: AST.Element | undefined): boolean {
  if (element?.type === 'Quantifier') return element.min > 0 && isWord(element.element);
  if (element?.type === 'Character') return isAsciiWord(element.value);
  return element?.raw === '\\w' || element?.raw === '\\d';
}

export class RegexWriter {
  /** How many classes of Unicode's have been written. Each takes a while to compile. */
  unicodeClasses = 0;
  /** Whether a wildcard has been written that must take all of an emoji, and not half. */
  countsCharacters = false;
  private readonly roots = new Map<AST.Node, number>();
  private matchStarts = 0;

  /** With `isAscii` the source is right only for ASCII lines, on which it is up to twenty times as quick. */
  constructor(private readonly isAscii: boolean) {}

  /** Matches where no word comes just before. */
  get noWordBefore(): string {
    return `(?<![${this.posixClass('word')}])`;
  }

  get noWordAfter(): string {
    return `(?![${this.posixClass('word')}])`;
  }

  sequence(elements: AST.Element[]): string {
    return elements
      .map(
        (element, at) =>
          this.boundary(element, elements[at - 1], elements[at + 1]) ?? this.element(element),
      )
      .join('');
  }

  /** Writes the edge of a word. A neighbour that is surely in the word leaves only the other side to look at. */
  private boundary(
    element: AST.Element,
    before?: AST.Element,
    after?: AST.Element,
  ): string | undefined {
    const edge = extensionOf(element) ?? element.raw;
    if (this.isAscii && (edge === '\\b' || edge === '\\B')) return edge;
    const word = () => `[${this.posixClass('word')}]`;
    const start = () => this.noWordBefore + (isWord(after) ? '' : `(?=${word()})`);
    const end = () => (isWord(before) ? '' : `(?<=${word()})`) + this.noWordAfter;
    switch (edge) {
      case 'wordStart':
        return start();
      case 'wordEnd':
        return end();
      case '\\b':
        return isWord(after) ? start() : isWord(before) ? end() : `(?:${start()}|${end()})`;
      case '\\B':
        return `(?!${start()}|${end()})`;
      default:
        return undefined;
    }
  }

  private element(element: AST.Element): string {
    switch (element.type) {
      case 'Character':
        if (extensionOf(element) === 'matchStart') return `(?<start${this.matchStarts++}>)`;
        return this.boundary(element) ?? character(element.value);
      case 'CharacterSet':
        this.countsCharacters ||= element.kind === 'any' || element.negate;
        if (element.kind !== 'word' || this.isAscii) return element.raw;
        return oneOf(`${element.negate ? '^' : ''}${this.posixClass('word')}`);
      case 'CharacterClass':
        return this.characterClass(element);
      case 'Quantifier':
        return this.repeat(element);
      case 'Group':
        return `(?:${this.alternatives(element)})`;
      case 'CapturingGroup':
        return `(?${element.references.length > 0 ? `<${this.nameOf(element)}>` : ':'}${this.alternatives(element)})`;
      case 'Backreference':
        return `\\k<${this.nameOf([element.resolved].flat()[0] ?? element)}>`;
      case 'Assertion':
        if (element.kind !== 'lookahead' && element.kind !== 'lookbehind') return element.raw;
        return `(?${element.kind === 'lookbehind' ? '<' : ''}${element.negate ? '!' : '='}${this.alternatives(element)})`;
      default:
        return element.raw;
    }
  }

  private alternatives({ alternatives }: { alternatives: AST.Alternative[] }): string {
    return alternatives.map(({ elements }) => this.sequence(elements)).join('|');
  }

  private repeat({ element, min, max, greedy }: AST.Quantifier): string {
    const counted = this.countsCharacters;
    const inner = this.element(element);
    // `.*` takes the same text whether or not it takes an emoji in halves.
    if (max === Infinity && min <= 1 && !('alternatives' in element))
      this.countsCharacters = counted;
    const counts = [min, max].map((count) => (count === Infinity ? '' : BigInt(count))).join();
    return `(?:${inner}){${counts}}${greedy ? '' : '?'}`;
  }

  private characterClass({ elements, negate }: AST.CharacterClass): string {
    this.countsCharacters ||= negate || elements.some((each) => 'negate' in each && each.negate);
    // A class cannot hold the opposite of several others, which is what `\W` becomes.
    const others = elements.filter(({ raw }) => this.isAscii || raw !== '\\W');
    const members = others.map((each) => this.member(each)).join('');
    if (others.length === elements.length) return oneOf(`${negate ? '^' : ''}${members}`);
    const otherWord = `(?![${members}])${oneOf(this.posixClass('word'))}`;
    return negate ? otherWord : `(?!${otherWord}).`;
  }

  private member(member: AST.CharacterClassElement): string {
    const name = member.raw === '\\w' ? 'word' : extensionOf(member);
    if (name && isPosixClass(name)) return this.posixClass(name);
    if (member.type === 'Character') return character(member.value);
    if (member.type !== 'CharacterClassRange') return member.raw;
    return `${character(member.min.value)}-${character(member.max.value)}`;
  }

  private posixClass(name: PosixClass): string {
    const [ascii, beyond] = POSIX_CLASSES[name];
    if (this.isAscii || !beyond) return ascii;
    this.unicodeClasses++;
    return ascii + beyond;
  }

  /** Groups get names, as their numbers change when several patterns are joined. */
  private nameOf(group: AST.Node): string {
    const root = rootOf(group);
    if (!this.roots.has(root)) this.roots.set(root, this.roots.size);
    return `group${this.roots.get(root)}_${group.start}`;
  }
}
