// The numbers that describe each line to the trees: what it says, what is around it, and where it stands.

import { type Column, columnOf, nearest, summing } from './columns.ts';
import type { JudgedLine } from './lines.ts';
import { COUNTED_MARKS, type Mark, MARKS } from './marks.ts';
import type { Report } from './reports.ts';
import type { Steps } from './steps.ts';
import { type Vocabulary, weightsOf } from './vocabulary.ts';

export type Features = Record<string, Column>;

const FAR = 5000;
/** Reports with no more lines than this between them are one chain. */
const CHAIN_GAP = 6;
const REACHES = [2, 12];
const MEASURED: Mark[] = [
  'cause',
  'particular',
  'mention',
  'possible',
  'outcome',
  'lastWord',
  'red',
  'blank',
  'error',
  'fail',
  'command',
  'success',
  'progress',
  'summary',
  'rule',
  'numbered',
  'passedStep',
  'verdictOfSuccess',
  'cleanUp',
];

export function featuresOf(
  lines: JudgedLine[],
  reports: Report[],
  steps: Steps,
  vocabulary: Vocabulary,
): Features {
  const marks = Object.fromEntries(
    Object.entries(MARKS).map(([name, test]) => [
      name,
      Float32Array.from(lines, (line) => Number(test(line))),
    ]),
  ) as Record<Mark, Column>;
  return {
    ...marks,
    script: steps.script,
    ...neighbours(marks, steps),
    ...distances(lines, marks, steps),
    ...forms(lines),
    ...wording(lines, vocabulary, steps),
    ...reported(lines, reports, steps),
    ...aftermath(lines, reports, steps),
  };
}

function neighbours(marks: Record<Mark, Column>, { starts, ends }: Steps): Features {
  const features: Features = {};
  for (const name of Object.keys(COUNTED_MARKS) as Mark[]) {
    const [sum, { length }] = [summing(marks[name]), marks[name]];
    for (const reach of REACHES) {
      features[`${name} ${reach} above`] = columnOf(length, (at) => sum(at - reach, at));
      features[`${name} ${reach} below`] = columnOf(length, (at) => sum(at + 1, at + 1 + reach));
    }
    features[`${name} earlier in step`] = columnOf(length, (at) => sum(starts[at] ?? 0, at));
    features[`${name} later in step`] = columnOf(length, (at) => sum(at + 1, ends[at] ?? length));
  }
  return features;
}

function distances(
  lines: JudgedLine[],
  marks: Record<Mark, Column>,
  { starts, ends, failed }: Steps,
): Features {
  const { length } = lines;
  const between = (a = -1, b = -1) =>
    Math.min(FAR, Math.abs((lines[a]?.position ?? Infinity) - (lines[b]?.position ?? -Infinity)));
  const lastWords = summing(marks.lastWord);
  const verdicts = nearest(
    marks.outcome.map(
      (value, at) => value + (marks.verdictOfSuccess[at] ?? 0) + (marks.lastWord[at] ?? 0),
    ),
    1,
  );
  const features: Features = {
    'in failed step': failed,
    'next verdict': columnOf(
      length,
      (at) =>
        (marks.outcome[verdicts[at] ?? -1] ?? 0) -
        (marks.verdictOfSuccess[verdicts[at] ?? -1] ?? 0),
    ),
    'from start of step': columnOf(length, (at) => between(at, starts[at])),
    'to end of step': columnOf(length, (at) => between(at, (ends[at] ?? length) - 1)),
    'failed steps before': columnOf(length, (at) => lastWords(0, at)),
  };
  for (const name of MEASURED) {
    const [above, below] = [nearest(marks[name], -1), nearest(marks[name], 1)];
    features[`from ${name}`] = columnOf(length, (at) => between(at, above[at]));
    features[`to ${name}`] = columnOf(length, (at) => between(at, below[at]));
  }
  return features;
}

/** A line's form is how it starts, with its digits left out. */
function forms(lines: JudgedLine[]): Features {
  const { length } = lines;
  const tally = (keys: string[]) => {
    const counts = new Map<string, number>();
    const earlier = Float32Array.from(
      keys,
      (key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) ?? 0,
    );
    return { earlier, all: Float32Array.from(keys, (key) => counts.get(key) ?? 0) };
  };
  const texts = lines.map(({ words }) => words.slice(0, 100).replace(/\d+/g, ''));
  const openings = texts.map((text) => text.slice(0, 6));
  const [ofText, ofOpening] = [tally(texts), tally(openings)];
  const indents = Float32Array.from(lines, ({ indented }) => indented.search(/\S/));
  const rare = summing(ofOpening.all.map((count) => Number(count <= 3)));
  return {
    length: Float32Array.from(lines, ({ words }) => words.length),
    indent: indents,
    'indent above': columnOf(length, (at) => indents[at - 1] ?? -1),
    'indent below': columnOf(length, (at) => indents[at + 1] ?? -1),
    copies: ofText.all,
    'copies so far': ofText.earlier,
    'same openings': ofOpening.all,
    'same openings so far': ofOpening.earlier,
    'opens as above': columnOf(length, (at) => openings[at] === openings[at - 1]),
    'opens as below': columnOf(length, (at) => openings[at] === openings[at + 1]),
    'rare openings around': columnOf(length, (at) => rare(at - 4, at + 5)),
  };
}

function wording(
  lines: JudgedLine[],
  vocabulary: Vocabulary,
  { starts, ends, failed }: Steps,
): Features {
  const { length } = lines;
  const weights = lines.map(({ words }) => weightsOf(words, vocabulary));
  const tones = Float32Array.from(
    weights,
    (each) => each.reduce((a, b) => a + b, 0) / Math.sqrt(each.length + 1),
  );
  const sum = summing(tones);
  const around = columnOf(length, (at) => sum(at - 2, at + 3));
  const peak = (column: Column) =>
    column.reduce((most, value, at) => (failed[at] ? Math.max(most, value) : most), 0);
  const [topTone, topAround] = [peak(tones), peak(around)];
  const [earlier, later] = [new Float32Array(length), new Float32Array(length)];
  for (let at = 1; at < length; at++)
    earlier[at] = starts[at] === at ? 0 : Math.max(earlier[at - 1] ?? 0, tones[at - 1] ?? 0);
  for (let at = length - 2; at >= 0; at--)
    later[at] = ends[at] === at + 1 ? 0 : Math.max(later[at + 1] ?? 0, tones[at + 1] ?? 0);
  return {
    tone: tones,
    'worst word': Float32Array.from(weights, (each) => Math.max(-9, ...each)),
    'mildest word': Float32Array.from(weights, (each) => Math.min(9, ...each)),
    'tone under peak': tones.map((tone) => topTone - tone),
    'tone around': around,
    'tone around under peak': around.map((tone) => topAround - tone),
    'worst tone earlier in step': earlier,
    'worst tone later in step': later,
    ...Object.fromEntries(
      [1, 4, 15].flatMap((reach) => [
        [`tone ${reach} above`, columnOf(length, (at) => sum(at - reach, at))],
        [`tone ${reach} below`, columnOf(length, (at) => sum(at + 1, at + 1 + reach))],
      ]),
    ),
  };
}

function reported(lines: JudgedLine[], reports: Report[], { failed }: Steps): Features {
  const blank = (value: number) => new Float32Array(lines.length).fill(value);
  const features = {
    'report weight': blank(0),
    'place in report': blank(-FAR),
    'report lines': blank(0),
    'causes before report': blank(-1),
    'causes after report': blank(-1),
    'causes in failed steps': blank(0),
  };
  const isCause = ({ shape, head }: Report) => shape.role === 'cause' && failed[head] === 1;
  let [before, after] = [0, reports.filter(isCause).length];
  features['causes in failed steps'].fill(after);
  for (const report of reports) {
    const { shape, first, head, last } = report;
    after -= Number(isCause(report));
    const weight = shape.role === 'cause' ? 4 : (lines[head]?.weight ?? 0);
    for (let at = first; at <= last; at++) {
      if (weight < (features['report weight'][at] ?? 0)) continue;
      features['report weight'][at] = weight;
      features['place in report'][at] = at - head;
      features['report lines'][at] = last + 1 - first;
      features['causes before report'][at] = before;
      features['causes after report'][at] = after;
    }
    before += Number(isCause(report));
  }
  return features;
}

/** A build that stops at a failure goes on to report more of it, and one that recovers goes on to other things. */
function aftermath(lines: JudgedLine[], reports: Report[], { ends }: Steps): Features {
  const [quiet, afterChain, otherTools] = [-1, -1, -1].map((value) =>
    new Float32Array(lines.length).fill(value),
  ) as [Column, Column, Column];
  const positionOf = (at: number) => lines[Math.min(at, lines.length - 1)]?.position ?? 0;
  let [next, chainEnd, tools] = [undefined as Report | undefined, 0, new Set<string>()];
  for (const report of reports.toReversed()) {
    const { shape, head, last } = report;
    const end = ends[head] ?? lines.length;
    if (next && next.head >= end) [next, tools] = [undefined, new Set()];
    const gap = positionOf(next?.first ?? end) - positionOf(last);
    if (!next || gap > CHAIN_GAP) chainEnd = last;
    quiet.fill(gap, head, last + 1);
    afterChain.fill(positionOf(end) - positionOf(chainEnd), head, last + 1);
    otherTools.fill(tools.size - Number(tools.has(shape.tool)), head, last + 1);
    if (shape.role === 'cause' || shape.role === 'mention') tools.add(shape.tool);
    next = report;
  }
  return {
    'to next report': quiet,
    'from chain of reports to end of step': afterChain,
    'other tools that fail later': otherTools,
  };
}
