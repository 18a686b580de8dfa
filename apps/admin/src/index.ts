export { adminCommands, taskCommands } from './commands.ts';
