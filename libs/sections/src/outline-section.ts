import { type Outline, OUTLINE_VERSION, Outliner } from '@logdog/text';
import { RedrawFinder } from '@logdog/text/lines';
import { encode, logdog } from '@logdog/wire';
import type { SectionKind } from './section.ts';

const { Outline: Stored } = logdog.store;

/** A log's errors, its groups, and the places from which it can be rendered. */
export const outlineSection: SectionKind<Outline> = {
  kind: 'outline',
  version: OUTLINE_VERSION,
  minBytes: 256 * 1024,
  start({ tags }) {
    const [outliner, redraws] = [new Outliner(tags), new RedrawFinder(tags)];
    return {
      add(passages) {
        for (const passage of passages) {
          outliner.push(passage);
          redraws.push(passage);
        }
      },
      finish(reader) {
        outliner.end();
        const outline = outliner.outlineOf(reader);
        return encode(Stored, {
          ...outline,
          checkpoints: outline.checkpoints.map((each) => new Stored.Checkpoint(each)),
          redraws: redraws.redrawsIn(outline.encoding).map((each) => new Stored.Redraw(each)),
          groups: outline.groups.map((each) => new Stored.Group(each)),
          errors: outline.errors.map((each) => new Stored.ErrorLine(each)),
        });
      },
    };
  },
  decode: (bytes) => Stored.decode(bytes),
};
