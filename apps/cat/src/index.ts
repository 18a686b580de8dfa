export { readCommands } from './commands.ts';
