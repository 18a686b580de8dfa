import { valuesOfVariable } from '@logdog/base';
import { tokenInFile } from './credentials.ts';
import { Secrets } from './masking/secrets.ts';

/** This variable holds a comma-separated list of other variables whose values are secret. */
export const MASK_VARIABLE = 'LOGDOG_MASK_ENV';

/** Collects our own token, and the values of the variables that `LOGDOG_MASK_ENV` names. */
export function environmentSecrets(): Secrets {
  const secrets = new Secrets();
  for (const name of ['LOGDOG_TOKEN', ...(process.env[MASK_VARIABLE]?.split(/[\s,]+/) ?? [])])
    for (const value of valuesOfVariable(name)) secrets.add(value);
  secrets.add(tokenInFile());
  return secrets;
}
