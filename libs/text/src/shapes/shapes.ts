import { BUILD_TOOLS, PACKAGE_MANAGERS } from './build-tools.ts';
import { COMPILERS } from './compilers.ts';
import { LINTERS } from './linters.ts';
import { PROGRAMS } from './programs.ts';
import { RUNNERS } from './runners.ts';
import type { Shape } from './shape.ts';
import { TEST_RUNNERS } from './test-runners.ts';

/** The first shape that matches a line is the line's, so the particular come before the general. */
export const SHAPES: Shape[] = [
  ...RUNNERS,
  ...BUILD_TOOLS,
  ...PACKAGE_MANAGERS,
  ...LINTERS,
  ...TEST_RUNNERS,
  ...COMPILERS,
  ...PROGRAMS.map((shape) => ({ ...shape, isGeneral: true })),
];
