// The settings that say who may do what. docs/access.md explains them.

import { quote } from '@logdog/base';
import { isLoopback, TOKEN_START, tokenHash } from '@logdog/names';
import { z } from 'zod';
import { matching, named, section, setting, unshown } from './setting.ts';

/** Matches any caller with an OIDC token from `issuer` in which each claim matches one of its patterns. */
interface ClaimsRule {
  issuer: string;
  claims: Record<string, string[]>;
}

/** `anyone`, `user:<email>`, `group:<name>` or `sha256:<hash of a token>`; or a rule. */
export type Member = string | ClaimsRule;

const NAMED_MEMBER = /^(anyone|user:[^\s@]+@[^\s@]+|group:\S+|sha256:[\da-f]{64})$/;
const MEMBER_FORMS =
  'write anyone, user:<email>, group:<name>, sha256:<64 hex digits>, or a mapping of issuer and claims';

const claim = z.union([z.string(), z.number(), z.boolean()]);
const claimsRule = z.strictObject({
  issuer: z.string(),
  claims: z.record(z.string(), z.union([claim, z.array(claim).min(1)])),
});

/** Parses a member of a role or group. Returns a string that says what is wrong if the value is not valid. */
function memberOf(value: unknown): { member: Member } | string {
  if (typeof value === 'string') {
    const text = value
      .trim()
      .replace(/^(anyone|user:.*|sha256:.*|group:)/i, (part) => part.toLowerCase());
    if (text === `sha256:${tokenHash('')}`)
      return 'is the hash of nothing: make a token with logdog token create --offline';
    if (NAMED_MEMBER.test(text)) return { member: text };
    if (text.includes(TOKEN_START))
      return 'is a token itself: make another with logdog token create --offline, and list its hash';
    // Any other long word is left out of the message, as it may be a secret too.
    return `is ${/^[^@]{20,}$/.test(text) ? 'no member' : quote(text)}: ${MEMBER_FORMS}`;
  }
  const { data } = claimsRule.safeParse(value);
  if (!data) return `is no member: ${MEMBER_FORMS}, with no space after a colon in the first four`;
  const claims = Object.entries(data.claims).map(
    ([name, patterns]) => [name, [patterns].flat().map(String)] as const,
  );
  if (claims.every(([, patterns]) => patterns.some((each) => /^\*+$/.test(each))))
    return 'has no claims that narrow it, and would let in all who use that issuer: name one, like repository';
  return { member: { issuer: data.issuer, claims: Object.fromEntries(claims) } };
}

const { type, properties, required } = z.toJSONSchema(claimsRule);
const MEMBER_JSON = {
  anyOf: [
    { type: 'string', pattern: NAMED_MEMBER.source },
    { type, properties, required, additionalProperties: false },
  ],
};

export const members = z
  .unknown()
  .meta({
    description: MEMBER_FORMS,
    anyOf: [{ type: ['array', 'null'], items: MEMBER_JSON }, ...MEMBER_JSON.anyOf],
  } as Record<string, unknown>)
  .transform((list, context) =>
    [list ?? []].flat().flatMap((value: unknown, at): Member[] => {
      const read = memberOf(value);
      if (typeof read !== 'string') return [read.member];
      context.addIssue({ code: 'custom', message: read, path: Array.isArray(list) ? [at] : [] });
      return [];
    }),
  )
  .optional();

export const ROLE_LISTS = { readers: members, writers: members, admins: members };

/** An issuer's URL is not normalised, as a token's `iss` must match it exactly. */
const issuerUrl = setting((text) => {
  const url = URL.parse(text);
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname))
    ? text
    : undefined;
}, "write the issuer's https URL, just as its tokens have it");

export const accessRules = section({
  admins: members,
  services: members,
  issuers: named(
    z.strictObject({
      url: issuerUrl,
      audience: matching(/^\S+$/, 'write the aud that its tokens must have'),
    }),
  ),
  signIn: section({
    issuer: matching(/^\S+$/, 'write a name from access.issuers'),
    clientId: matching(/^\S+$/, 'write the id that the provider gave you'),
    clientSecret: unshown(
      'one line',
      'write the secret that the provider gave you, or set its variable',
    ),
    scopes: matching(
      /^openid( \S+)*$/,
      'write them on one line, from openid on, like openid email groups',
    ),
  }),
});
