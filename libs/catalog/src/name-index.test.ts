import { openTestPorts } from '@logdog/embedded/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NameIndex } from './name-index.ts';

// Segments that sort on either side of '/', and that differ only beyond what a key can hold.
const long = 'x'.repeat(799);
const segment = fc.constantFrom('a', 'a-b', 'a0', long, `${long}a`, `${long}ab`, `${long}ac`);
const name = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));

it('lists each child of a folder once and in order, from any of them on', async () => {
  const { database } = await openTestPorts();
  let round = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(name, { size: 'medium' }),
      fc.option(segment),
      fc.nat(3),
      async (names, base, skip) => {
        const index = new NameIndex(database, `scope${round++}/`);
        await database.transact((tx) => Promise.all(names.map((each) => index.add(tx, each))));
        const folder = base ? `${base}/` : '';
        const inside = names.filter((each) => each.startsWith(folder));
        const obvious = [
          ...new Set(inside.map((each) => /^[^/]+\/?/.exec(each.slice(folder.length))[0])),
        ].sort();

        const after = obvious[skip - 1];
        const listed = [];
        for await (const child of index.children(folder, after)) listed.push(child);
        expect(listed).toEqual(obvious.slice(after ? skip : 0));
      },
    ),
  );
});
