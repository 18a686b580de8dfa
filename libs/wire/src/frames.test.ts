import fc from 'fast-check';
import { expect, it } from 'vitest';
import { frameHead, FrameReader } from './frames.ts';

it('writes a length as a varint', () => {
  expect([0, 300].map((length) => frameHead(length).toString('hex'))).toEqual(['00', 'ac02']);
});

it('finds the same frames however the bytes are cut', () => {
  const frames = fc.array(
    fc.uint8Array({ maxLength: 300, size: 'max' }).map((bytes) => Buffer.from(bytes)),
  );
  fc.assert(
    fc.property(frames, fc.integer({ min: 1, max: 400 }), (sent, step) => {
      const bytes = Buffer.concat(sent.flatMap((frame) => [frameHead(frame.length), frame]));
      const reader = new FrameReader();
      const found = [];
      for (let at = 0; at < bytes.length; at += step)
        found.push(...reader.push(bytes.subarray(at, at + step)));
      expect(found).toEqual(sent);
      expect(reader.isBetweenFrames).toBe(true);
    }),
  );
});

it.each(['80', '02', '0261'])('knows that %s is cut short', (hex) => {
  const reader = new FrameReader();
  expect([...reader.push(Buffer.from(hex, 'hex'))]).toEqual([]);
  expect(reader.isBetweenFrames).toBe(false);
});

it.each(['ffffffff0f', '80'.repeat(11)])('refuses the length %s before any body', (hex) => {
  expect(() => [...new FrameReader().push(Buffer.from(hex, 'hex'))]).toThrow('limit');
});
