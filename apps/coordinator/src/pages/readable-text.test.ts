import { expect, it } from 'vitest';
import { ReadableText } from './readable-text.ts';

it.each([
  ['caf\xc3\xa9\r\n', 'café\n'],
  ['x\xff\xfe\0y\n\xe2\x82', 'x\ufffd\ufffd\ufffdy\n\ufffd'],
  ['\x1b[1;31merror\x1b[0m: boom\x1b(B', 'error: boom'],
  ['\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x07', 'link'],
  ['10%\r100%\r', '10%\n100%\n'],
])('shows %j alike wherever it is cut', (written, shown) => {
  const bytes = Buffer.from(written, 'latin1');
  for (let cut = 0; cut <= bytes.length; cut++) {
    const text = new ReadableText();
    expect(text.push(bytes.subarray(0, cut)) + text.push(bytes.subarray(cut)) + text.end()).toBe(
      shown,
    );
  }
});
